#pragma once

namespace dashpot {

/// The program's version, such as "1.2.0".
[[nodiscard]] const char* programVersion();

} // namespace dashpot
