#pragma once

#include "core/io/files.h"
#include "core/model/error.h"
#include "core/model/imported_file.h"
#include "tests/support/paths.h"

#include <functional>

namespace dashpot::test {

inline ImportedFile fileOfText(std::string text, Parameters options = {}) {
    return {"file", std::make_shared<const std::string>(std::move(text)), std::move(options)};
}

inline std::string bytesAt(const std::filesystem::path& path) {
    return readFile(QString::fromStdString(path.string()));
}

/// One of tests/samples, whose README says what they hold.
inline std::string sampleBytes(const std::string& name) {
    return bytesAt(sourcePath("tests/samples/" + name));
}

inline std::string withAllReplaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

/// The message of the InputError that reading throws.
inline std::string whyRefused(const std::function<void()>& read) {
    try {
        read();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace dashpot::test
