#pragma once

#include "core/io/records/record_format.h"

// Records that are not text. The NumberText holds only the file's name, options and warnings.
namespace dashpot::detail {

[[nodiscard]] bool isBinarySac(std::string_view bytes);
[[nodiscard]] RawRecord readBinarySac(NumberText& text, std::string_view bytes);

[[nodiscard]] bool isMiniSeed(std::string_view bytes);
[[nodiscard]] RawRecord readMiniSeed(NumberText& text, std::string_view bytes);

[[nodiscard]] inline bool isBinaryRecord(std::string_view bytes) {
    return isBinarySac(bytes) || isMiniSeed(bytes);
}

/// Warns if a SEED channel code, such as BHZ, is that of a sensor of velocity.
void checkSeedChannel(NumberText& text, const std::string& code);

} // namespace dashpot::detail
