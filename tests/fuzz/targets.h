#pragma once

#include <map>
#include <string>
#include <string_view>

namespace dashpot::test {

/// Gives any bytes to a group of parsers. They may refuse them with InputError, which is caught. Anything else that
/// they throw gets out, and so does std::logic_error for a result that breaks their promises.
using FuzzTarget = void (*)(std::string_view);

[[nodiscard]] const std::map<std::string, FuzzTarget>& fuzzTargets();

} // namespace dashpot::test
