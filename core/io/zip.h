#pragma once

#include <string>
#include <string_view>
#include <vector>

// Zip archives in memory. Nothing is ever unpacked to disk, so an entry's name is only a label.
namespace dashpot {

struct ZipEntry {
    std::string name; ///< UTF-8, with "/" between folders.
    std::string bytes;
    bool operator==(const ZipEntry&) const = default;
};

/// Whether the bytes start as a zip archive does. It may still be damaged.
[[nodiscard]] bool isZip(std::string_view bytes);

/// Every file of the archive, in its order, with length and checksum verified. Throws InputError, naming the entry
/// where one is at fault, if the archive is damaged or encrypted, holds a name twice, or is past limits::fileBytes an
/// entry or limits::unpackedBytes in all. The caller adds the archive's name with InputError::within.
[[nodiscard]] std::vector<ZipEntry> readZip(std::string_view bytes);

/// A deflated archive. The same entries always give the same bytes. Throws InputError past the limits of readZip.
[[nodiscard]] std::string writeZip(const std::vector<ZipEntry>& entries);

} // namespace dashpot
