// Importing long records: processor time and the peak of the heap, and how both grow with the length.
#include "core/io/earthquake_files.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <cstring>
#include <functional>

using namespace dashpot;

namespace {

constexpr std::size_t sizeField = alignof(std::max_align_t);
std::atomic<std::size_t> heapInUse = 0;
std::atomic<std::size_t> heapPeak = 0;

struct ImportCost {
    double seconds = 1e99;
    double megabytes = 0;
};

ImportCost costOfImport(const std::string& text, std::size_t samples) {
    const EarthquakeFile source{{"record", std::make_shared<const std::string>(text)}};
    ImportCost cost;
    for (int round = 0; round < 3; ++round) {
        const std::size_t before = heapPeak = heapInUse.load();
        const test::Stopwatch watch;
        const EarthquakeReading reading = readEarthquake(source);
        cost.seconds = std::min(cost.seconds, watch.cpuSeconds());
        cost.megabytes = static_cast<double>(heapPeak - before) / 1e6;
        if (std::get<RecordHazard>(reading.channels.at(0).hazard.source).motion->acceleration.size() != samples)
            throw std::logic_error("samples were lost");
    }
    return cost;
}

struct WrittenFormat {
    const char* name;
    std::string header;
    std::function<std::string(std::size_t index, double gal)> sample;
};

std::vector<WrittenFormat> writtenFormats() {
    const auto withCommas = [](std::string text) {
        std::replace(text.begin(), text.end(), '.', ',');
        return text;
    };
    return {
        {"PEER AT2", "PEER\nEvent\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1000000, DT= .01\n",
         [](std::size_t i, double gal) { return fmt::format("{:15.7E}{}", gal / 981, i % 5 == 4 ? "\n" : ""); }},
        {"10F7.2, values touching", "Wave DT=0.01 unit gal\n(10F7.2)\n",
         [](std::size_t i, double gal) { return fmt::format("{:7.2f}{}", gal, i % 10 == 9 ? "\n" : ""); }},
        {"CSV with times", "Time (s),Acceleration (gal)\n",
         [](std::size_t i, double gal) { return fmt::format("{:.2f},{:.4f}\n", static_cast<double>(i) / 100, gal); }},
        {"CSV with clock times", "Time,Acceleration (gal)\n",
         [](std::size_t i, double gal) {
             return fmt::format("{:02}:{:02}:{:02}.{:02},{:.4f}\n", i / 360'000, i / 6000 % 60, i / 100 % 60, i % 100,
                                gal);
         }},
        {"CSV with rounded times", "Time (s),Acceleration (gal)\n",
         [](std::size_t i, double gal) { return fmt::format("{:.2f},{:.4f}\n", static_cast<double>(i) / 256, gal); }},
        {"Decimal commas, CR LF", "時間 (s);加速度 (gal)\r\n", [=](std::size_t i, double gal) {
             return withCommas(fmt::format("{:.2f};{:.4f}\r\n", static_cast<double>(i) / 100, gal));
         }}};
}

} // namespace

void* operator new(std::size_t size) {
    auto* block = static_cast<char*>(std::malloc(size + sizeField));
    if (!block)
        throw std::bad_alloc();
    std::memcpy(block, &size, sizeof size);
    heapPeak = std::max(heapPeak.load(), heapInUse += size);
    return block + sizeField;
}

void operator delete(void* memory) noexcept {
    if (!memory)
        return;
    char* block = static_cast<char*>(memory) - sizeField;
    std::size_t size = 0;
    std::memcpy(&size, block, sizeof size);
    heapInUse -= size;
    std::free(block);
}

void operator delete(void* memory, std::size_t) noexcept {
    operator delete(memory);
}

int main() {
    constexpr std::size_t million = 1'000'000;
    const std::vector<double> wave = test::noiseMotion(1, 100).acceleration;
    fmt::print("A million samples (target: under 1 s), and that cost over a quarter million's (target: about 4)\n");
    fmt::print("{:<26}{:>9}{:>9}{:>9}{:>12}{:>12}\n", "", "file MB", "s", "heap MB", "time ratio", "heap ratio");
    for (const WrittenFormat& format : writtenFormats()) {
        std::string text = format.header;
        ImportCost quarter;
        for (std::size_t i = 0; i < million; ++i) {
            if (i == million / 4)
                quarter = costOfImport(text, i);
            text += format.sample(i, 100 * wave[i % wave.size()]);
        }
        const ImportCost whole = costOfImport(text, million);
        fmt::print("{:<26}{:>9.1f}{:>9.3f}{:>9.1f}{:>12.1f}{:>12.1f}\n", format.name,
                   static_cast<double>(text.size()) / 1e6, whole.seconds, whole.megabytes,
                   whole.seconds / quarter.seconds, whole.megabytes / quarter.megabytes);
    }
}
