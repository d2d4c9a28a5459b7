#pragma once

#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace dashpot {

/// A value in a project file whose meaning belongs to one code or one reader.
using Parameter = std::variant<double, std::string, std::vector<double>>;
using Parameters = std::map<std::string, Parameter>;

/// A file that the user brought, kept byte for byte, with what they said about it.
struct ImportedFile {
    std::string name;                         ///< UTF-8, without a folder.
    std::shared_ptr<const std::string> bytes; ///< Shared between snapshots, and compared by address.
    Parameters options;                       ///< By project key: "unit", "dt", "channel" (from 1) and so on.
    std::string format;                       ///< As recognised, such as "PEER AT2".
    std::vector<std::string> warnings;        ///< What reading it raised.
    bool operator==(const ImportedFile&) const = default;
};

} // namespace dashpot
