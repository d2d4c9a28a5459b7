#include "core/analysis/linear/stick_periods.h"

#include "core/analysis/linear/modes.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {

PeriodCheck checkPeriods(const Building& building, const std::vector<double>& periods, bool fit, const Task& task) {
    for (const double period : periods)
        requireBetween(period, 1e-3, 100, "", "periods");
    if (periods.empty() || !std::is_sorted(periods.rbegin(), periods.rend()))
        throw InputError("", sentence("give the periods of the first modes, longest first"), "periods");
    PeriodCheck check{periods, naturalFrequencies(building)};
    if (check.stick.size() < periods.size())
        throw InputError(
            "",
            sentence("{} periods are given, but the building has only {} modes", periods.size(), check.stick.size()),
            "periods");
    check.stick.resize(periods.size());
    for (double& value : check.stick)
        value = 2 * std::numbers::pi / value;
    if (fit) {
        check.fit = fitPeriodsByBending(building, periods, task);
        check.summary = sentence("The fitted model uses {}.", periodFitText(*check.fit)) + ' ';
    }
    const std::vector<double> own = fit ? check.fitted() : check.stick;
    const auto missAt = [&](std::size_t mode) { return std::abs(own[mode] / periods[mode] - 1); };
    std::size_t worst = 0;
    for (std::size_t mode = 1; mode < periods.size(); ++mode)
        worst = missAt(mode) > missAt(worst) ? mode : worst;
    check.agrees = missAt(worst) <= 0.05;
    check.summary +=
        sentence("The largest difference in period is {:.1f}%, in mode {}.", 100 * missAt(worst), worst + 1);
    return check;
}

} // namespace dashpot
