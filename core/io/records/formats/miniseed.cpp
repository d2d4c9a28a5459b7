// miniSEED 2: records of one channel's samples each, in any order. libmseed unpacks them.
#include "core/io/records/detail/binary_formats.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>

#if __has_include(<libmseed.h>)
#include <libmseed.h>
#endif

#include <cmath>
#include <mutex>
#include <tuple>

namespace dashpot::detail {
namespace {

/// Samples without a gap.
struct SeedRun {
    std::string source; ///< Network, station, location and channel.
    double start = 0;   ///< s
    double rate = 0;
    bool counts = false;
    std::vector<double> values;

    [[nodiscard]] double end() const { return start + static_cast<double>(values.size()) / rate; }
};

#ifdef LIBMSEED_VERSION
bool seedIntegrityFailed = false; ///< The library reports a wrong checksum only in its log.

template <typename Sample>
std::vector<double> samplesOf(const MSRecord& record) {
    const auto* first = static_cast<const Sample*>(record.datasamples);
    return {first, first + record.numsamples};
}

/// A run for each record that holds samples.
std::vector<SeedRun> unpackSeedRecords(NumberText& text, std::string_view bytes) {
    static std::mutex library; // It keeps its settings in global variables.
    const std::scoped_lock lock(library);
    const auto log = [](char* message) {
        seedIntegrityFailed |= std::string_view(message).find("integrity") != std::string_view::npos;
    };
    ms_loginit(log, nullptr, log, nullptr);
    seedIntegrityFailed = false;
    // The library trusts a record's offsets and its count of samples, both of 16 bits, so it gets room to overrun.
    constexpr std::size_t slack = std::size_t{10} << 16;
    std::string padded = std::string(bytes).append(slack, '\0');

    std::vector<SeedRun> runs;
    std::size_t samples = 0;
    for (std::size_t at = 0; at < bytes.size();) {
        const int left = static_cast<int>(std::min<std::size_t>(bytes.size() - at, MAXRECLEN));
        MSRecord* parsed = nullptr;
        const int status = left < MINRECLEN ? 1 : msr_parse(padded.data() + at, left, &parsed, -1, 1, 0);
        const std::shared_ptr<MSRecord> record(parsed, [](MSRecord* owned) { msr_free(&owned); });
        if (status > 0 && !runs.empty()) {
            text.warn(sentence("the file ends inside a miniSEED record, whose samples were ignored"));
            break;
        }
        if (status != MS_NOERROR || seedIntegrityFailed || record->reclen < MINRECLEN ||
            record->numsamples != record->samplecnt)
            throw InputError(text.name(), sentence("the miniSEED record at byte {} is damaged", at));
        at += static_cast<std::size_t>(record->reclen);
        if (record->numsamples <= 0 || record->sampletype == 'a' || !(record->samprate > 0)) // A log.
            continue;
        samples += static_cast<std::size_t>(record->numsamples);
        if (samples > 5 * limits::samples)
            throw tooManySamples(text.name());
        runs.push_back(
            {excerpt(fmt::format("{}.{}.{}.{}", record->network, record->station, record->location, record->channel)),
             static_cast<double>(record->starttime) / HPTMODULUS, record->samprate, record->sampletype == 'i',
             record->sampletype == 'i'   ? samplesOf<std::int32_t>(*record)
             : record->sampletype == 'f' ? samplesOf<float>(*record)
                                         : samplesOf<double>(*record)});
    }
    return runs;
}
#else
std::vector<SeedRun> unpackSeedRecords(NumberText& text, std::string_view) {
    throw InputError(text.name(), sentence("this build of Dashpot does not read miniSEED; convert the file to SAC"));
}
#endif

/// Joins the records of each channel where one follows another to within half a sample. Repeated records count once.
std::vector<SeedRun> joinedSeedRuns(NumberText& text, std::vector<SeedRun> records) {
    std::stable_sort(records.begin(), records.end(), [](const SeedRun& a, const SeedRun& b) {
        return std::tie(a.source, a.start) < std::tie(b.source, b.start);
    });
    std::vector<SeedRun> runs;
    for (std::size_t i = 0; i < records.size(); ++i) {
        const SeedRun& next = records[i];
        const SeedRun* last = i > 0 && records[i - 1].source == next.source ? &records[i - 1] : nullptr;
        if (last && last->start == next.start && last->values == next.values)
            continue;
        if (last && std::abs(next.rate / last->rate - 1) < 1e-4 &&
            std::abs(next.start - last->end()) * next.rate <= 0.5) {
            runs.back().values.insert(runs.back().values.end(), next.values.begin(), next.values.end());
            continue;
        }
        if (last)
            text.warn(sentence("{} has a gap or overlap of {:.4g} s, so each continuous part is a channel of its own",
                               next.source, std::abs(next.start - last->end())));
        runs.push_back(next);
    }
    return runs;
}

} // namespace

bool isMiniSeed(std::string_view bytes) {
    if (bytes.starts_with("MS\x03"))
        return true;
    // A sequence number, a quality code and names, then the day of the year, whose high byte is 0 or 1.
    return bytes.size() >= 64 && bytes.substr(0, 6).find_first_not_of(std::string_view("0123456789 \0", 12)) >= 6 &&
           std::string_view("DRQM").find(bytes[6]) != std::string_view::npos && (bytes[7] == ' ' || bytes[7] == 0) &&
           std::min(static_cast<unsigned char>(bytes[22]), static_cast<unsigned char>(bytes[23])) <= 1;
}

RawRecord readMiniSeed(NumberText& text, std::string_view bytes) {
    if (bytes.starts_with("MS"))
        throw InputError(text.name(), sentence("miniSEED 3 is not supported; convert the file to miniSEED 2 or SAC"));
    constexpr std::size_t mostRuns = 1000;
    std::vector<SeedRun> runs = joinedSeedRuns(text, unpackSeedRecords(text, bytes));
    std::erase_if(runs, [](const SeedRun& run) { return run.values.size() < 2; });
    if (runs.empty())
        throw InputError(text.name(), sentence("there are no values after the header"));
    if (runs.size() > mostRuns)
        throw InputError(text.name(), sentence("it has more than {} channels", mostRuns));
    const double origin = std::min_element(runs.begin(), runs.end(), [](const SeedRun& a, const SeedRun& b) {
                              return a.start < b.start;
                          })->start;
    RawRecord record{"miniSEED"};
    for (SeedRun& run : runs) {
        checkSeedChannel(text, run.source.substr(run.source.rfind('.') + 1));
        record.channels.push_back({.name = run.source,
                                   .values = std::move(run.values),
                                   .dt = 1 / run.rate,
                                   .start = std::round(1e6 * (run.start - origin)) / 1e6,
                                   .counts = run.counts});
    }
    return record;
}

void checkSeedChannel(NumberText& text, const std::string& code) {
    const std::optional<MotionUnit> unit = text.options().unit();
    if (hasMatch(code, "^[BCDEHS][HP][ENZ123]$") && unit && unit->quantity == MotionQuantity::Acceleration)
        text.warn(sentence("{} is the code of a velocity sensor; check that the values are accelerations", code));
}

} // namespace dashpot::detail
