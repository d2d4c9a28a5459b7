#include "core/numerics/fft.h"

#include <fftw3.h>

#include <algorithm>
#include <climits>
#include <list>
#include <memory>
#include <mutex>
#include <stdexcept>

namespace dashpot {
namespace {

/// FFTW executes plans from any thread, but makes and destroys them in one at a time.
std::mutex& fftPlannerMutex() {
    static std::mutex mutex;
    return mutex;
}

/// Room for a transform in place. FFTW's own alignment keeps its choice of code, and so the rounding, the same.
class FftBuffer {
public:
    explicit FftBuffer(std::size_t length) : m_data(fftw_alloc_complex(length / 2 + 1), fftw_free) {
        if (!m_data)
            throw std::bad_alloc();
        std::fill_n(samples(), 2 * (length / 2 + 1), 0.0);
    }
    [[nodiscard]] fftw_complex* raw() const { return m_data.get(); }
    [[nodiscard]] double* samples() const { return reinterpret_cast<double*>(raw()); }
    [[nodiscard]] std::complex<double>* bins() const { return reinterpret_cast<std::complex<double>*>(raw()); }

private:
    std::unique_ptr<fftw_complex, void (*)(void*)> m_data;
};

struct FftPlan {
    std::size_t length = 0;
    bool forward = true;
    std::shared_ptr<fftw_plan_s> plan;
};

/// Plans are estimated, never measured: a timed choice would differ from run to run.
std::shared_ptr<fftw_plan_s> fftPlan(std::size_t length, bool forward, const FftBuffer& buffer) {
    constexpr std::size_t keptPlans = 16;
    constexpr std::size_t longestKept = std::size_t{1} << 20;
    if (length > INT_MAX)
        throw std::length_error("the signal is too long to transform");
    std::mutex& mutex = fftPlannerMutex(); // Made first, so that it outlives the plans.
    static std::list<FftPlan> plans;
    std::list<FftPlan> dropped; // Destroyed after the lock is released.
    const std::lock_guard lock(mutex);
    for (auto kept = plans.begin(); kept != plans.end(); ++kept)
        if (kept->length == length && kept->forward == forward) {
            plans.splice(plans.begin(), plans, kept);
            return kept->plan;
        }
    const int n = static_cast<int>(length);
    std::shared_ptr<fftw_plan_s> plan(forward ? fftw_plan_dft_r2c_1d(n, buffer.samples(), buffer.raw(), FFTW_ESTIMATE)
                                              : fftw_plan_dft_c2r_1d(n, buffer.raw(), buffer.samples(), FFTW_ESTIMATE),
                                      [](fftw_plan made) {
                                          const std::lock_guard planner(fftPlannerMutex());
                                          fftw_destroy_plan(made);
                                      });
    if (length <= longestKept)
        plans.push_front({length, forward, plan});
    if (plans.size() > keptPlans)
        dropped.splice(dropped.begin(), plans, std::prev(plans.end()));
    return plan;
}

} // namespace

std::vector<std::complex<double>> realFft(std::span<const double> signal, std::size_t length) {
    if (length == 0)
        length = signal.size();
    if (length == 0)
        return {};
    const FftBuffer buffer(length);
    const auto plan = fftPlan(length, true, buffer);
    std::copy_n(signal.begin(), std::min(length, signal.size()), buffer.samples());
    fftw_execute_dft_r2c(plan.get(), buffer.samples(), buffer.raw());
    return {buffer.bins(), buffer.bins() + length / 2 + 1};
}

std::vector<double> inverseRealFft(std::span<const std::complex<double>> spectrum, std::size_t length) {
    if (length == 0)
        return {};
    const FftBuffer buffer(length);
    const auto plan = fftPlan(length, false, buffer);
    std::copy_n(spectrum.begin(), std::min(length / 2 + 1, spectrum.size()), buffer.bins());
    fftw_execute_dft_c2r(plan.get(), buffer.raw(), buffer.samples());
    std::vector<double> signal(buffer.samples(), buffer.samples() + length);
    const double factor = 1 / static_cast<double>(length);
    for (double& sample : signal)
        sample *= factor;
    return signal;
}

std::size_t fastFftLength(std::size_t least) {
    std::size_t best = 2;
    while (best < least)
        best *= 2;
    for (std::size_t fives = 2; fives < best; fives *= 5)
        for (std::size_t threes = fives; threes < best; threes *= 3) {
            std::size_t length = threes;
            while (length < least)
                length *= 2;
            best = std::min(best, length);
        }
    return best;
}

} // namespace dashpot
