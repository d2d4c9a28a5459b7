#include "core/io/project/detail/format_version.h"

#include <map>

namespace dashpot::detail {
namespace {

using Words = std::string_view;

bool hasWord(Words words, const std::string& word) {
    return (" " + std::string(words) + " ").find(" " + word + " ") != std::string::npos;
}

/// The keys of version 1, by the path of their object, in which lists do not count. Any other key is newer. An object
/// that is not listed here has gained no key.
const std::map<std::string, Words> firstVersionKeys{
    {"", "format version building hazards layouts goal display compare report schedule control damping_study frame"},
    {"/building", "stories damping p_delta"},
    {"/building/stories", "mass stiffness height yield_force post_yield_ratio slip_share hysteretic_damper"},
    {"/building/damping", "type ratio modes"},
    {"/hazards", "name type scale correction motions seed duration code points velocity file file_name unit dt channel "
                 "layout skip_lines decimal encoding sheet axis damping trim_start trim_end baseline_order high_pass "
                 "low_pass pga pgv match "
                 "level ground zone sds sd1 tl form mcer spectrum_type ag soil_factor tb tc td alpha_max tg"},
    {"/hazards/match", "target from_period to_period"},
    {"/layouts", "name dampers devices"},
    {"/layouts/dampers", "story c exponent brace_stiffness relief_force post_relief_ratio from_floor"},
    {"/layouts/devices", "story model count price"},
    {"/goal", "method quantity limit limit_fraction c_max ratio_max brace_stiffness acceleration_limit force_limit "
              "shear_limit exponent velocity increment budget steps mode statistic hazards base_layout locked_stories"},
    {"/display", "units drift_as_percent weight page"},
    {"/compare", "order hidden baseline view ida_scales velocities"},
    {"/report", "project engineer date notes logo paper layout hidden_layouts hidden_sections extra_sections"},
    {"/damping_study", "output input hazard floor elastic layout modes from_frequency to_frequency from_time to_time "
                       "decimation order estimator window_length wind"},
    {"/damping_study/output", "file file_name unit dt channel layout skip_lines decimal encoding sheet"},
    {"/damping_study/input", "file file_name unit dt channel layout skip_lines decimal encoding sheet"},
    {"/schedule", "catalog brace_angle brace_stiffness pairs mix_models max_per_story max_models margin"},
    {"/schedule/catalog", "model c exponent max_force max_stroke price max_velocity"}};

/// The same for the words that a key takes.
const std::map<std::string, Words> firstVersionValues{{"/display/units", "si kn_mm kip_inch"}};

bool isOfFirstVersion(const Json& value, const std::string& path) {
    if (value.is_array())
        return std::all_of(value.begin(), value.end(), [&](const Json& item) { return isOfFirstVersion(item, path); });
    if (const auto words = firstVersionValues.find(path); words != firstVersionValues.end() && value.is_string())
        return hasWord(words->second, value.get<std::string>());
    if (!value.is_object())
        return true;
    const auto keys = firstVersionKeys.find(path);
    for (const auto& entry : value.items())
        if ((keys != firstVersionKeys.end() && !hasWord(keys->second, entry.key())) ||
            !isOfFirstVersion(entry.value(), path + "/" + entry.key()))
            return false;
    return true;
}

} // namespace

std::uint64_t formatVersionOf(const Json& document) {
    return isOfFirstVersion(document, "") ? 1 : newestFormatVersion;
}

} // namespace dashpot::detail
