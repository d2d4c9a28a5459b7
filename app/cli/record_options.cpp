#include "app/cli/record_options.h"

#include "core/io/files.h"

#include <QFileInfo>

namespace dashpot::cli {

std::vector<Option> recordOptions() {
    return {{"unit", "U", "g, gal, m/s2, in/s2 and so on, or with a factor, as \"0.1 gal\"; overrides the file's"},
            {"dt", "S", "the time step; overrides the file's, and resamples uneven times"},
            {"channel", "N", "only this channel, from 1"},
            {"layout", "L", "for several values per line: rows (one series) or columns (one channel each)"},
            {"skip-lines", "N", "the number of lines above the values, in a file of no known format"},
            {"decimal", "MARK", "point or comma"},
            {"encoding", "NAME", "UTF-8, UTF-16LE, UTF-16BE, Shift-JIS, GBK or Windows-1252"},
            {"sheet", "NAME", "the sheet of a workbook"},
            {"hidden", "WHAT", "skip (the default) or read the hidden rows and columns of a workbook"}};
}

ImportedFile recordArgument(const Arguments& arguments, const QString& path) {
    ImportedFile file{QFileInfo(path).fileName().toStdString(), std::make_shared<const std::string>(readFile(path))};
    for (const char* key : {"unit", "layout", "decimal", "encoding", "sheet", "hidden"})
        if (arguments.has(key))
            file.options[key] = arguments.text(key);
    for (const auto& [option, key] : {std::pair{"dt", "dt"}, {"channel", "channel"}, {"skip-lines", "skip_lines"}})
        if (const std::optional<double> value = arguments.number(option))
            file.options[key] = *value;
    return file;
}

} // namespace dashpot::cli
