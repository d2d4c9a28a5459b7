#include "app/cli/command.h"
#include "app/cli/text_table.h"
#include "core/io/files.h"
#include "core/io/records/record_file.h"
#include "core/io/text/file_options.h"
#include "core/io/text/missing_answer.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/response_spectrum.h"

#include <QFileInfo>

namespace dashpot::cli {
namespace {

ImportedFile recordOperand(const Arguments& arguments) {
    ImportedFile file{QFileInfo(arguments.file()).fileName().toStdString(),
                      std::make_shared<const std::string>(readFile(arguments.file()))};
    for (const char* key : {"unit", "layout", "decimal", "encoding", "sheet"})
        if (arguments.has(key))
            file.options[key] = arguments.text(key);
    for (const auto& [option, key] : {std::pair{"dt", "dt"}, {"channel", "channel"}, {"skip-lines", "skip_lines"}})
        if (const std::optional<double> value = arguments.number(option))
            file.options[key] = *value;
    return file;
}

RecordFile readRecordOperand(const ImportedFile& file) {
    try {
        RecordFile record = readRecordFile(file);
        if (const auto only = FileOptions(file.name, file.options).channel(record.channels.size()))
            record.channels = {record.channels[*only]};
        // A silent channel beside others is listed, with the warning that reading gave.
        if (record.channels.size() == 1 || record.channels[0].quantity != MotionQuantity::Acceleration)
            requireAcceleration(record.channels[0], file.name);
        return record;
    } catch (const MissingAnswer& missing) {
        throw missing.onCommandLine();
    }
}

Output runRecord(Arguments& arguments) {
    const std::vector<double> periods = arguments.numbers("periods");
    for (const double period : periods)
        requireNonNegative(period, "--periods", "period");
    RecordFile record = readRecordOperand(recordOperand(arguments));

    Output output{.text = sentence("Format: {}\n", record.format), .warnings = record.warnings};
    output.json = {{"format", record.format}, {"channels", Json::array()}};
    for (RecordChannel& channel : record.channels) {
        const GroundMotion motion{channel.dt, std::move(channel.values)};
        const ResponseSpectrum spectrum = periods.empty() ? ResponseSpectrum() : responseSpectrum(motion, periods);
        const double peak = pga(motion);
        const double peakVelocity = pgv(motion);
        output.json["channels"].push_back({{"name", channel.name},
                                           {"dt", motion.dt},
                                           {"samples", motion.acceleration.size()},
                                           {"pga", peak},
                                           {"pgv", peakVelocity},
                                           {"sd", spectrum.sd},
                                           {"unit", channel.unit}});
        output.text += sentence("\n{}\n{} samples at {:g} s ({} s), read in {}\nPGA {} m/s² ({} g), PGV {} m/s\n",
                                channel.name, motion.acceleration.size(), motion.dt, readable(motion.duration()),
                                channel.unit, readable(peak), readable(peak / standardGravity), readable(peakVelocity));
        if (!periods.empty())
            output.text += TextTable()
                               .column(sentence("Period (s)"), periods)
                               .column(sentence("Sa, 5% (m/s²)"), spectrum.sa)
                               .column(sentence("Sd, 5% (mm)"), spectrum.sd, 1000)
                               .text();
    }
    return output;
}

} // namespace

Command recordCommand() {
    return {"record",
            "FILE",
            "Read an accelerogram, and print its channels, peaks and spectrum.",
            {{"unit", "U", "g, gal, m/s2, cm/s2, mm/s2 or in/s2; overrides the file's"},
             {"dt", "S", "the time step; overrides the file's, and resamples uneven times"},
             {"periods", "T1,T2", "where to give Sd at 5% damping"},
             {"channel", "N", "only this channel, from 1"},
             {"layout", "L", "for several values a line: rows (one series) or columns (a channel each)"},
             {"skip-lines", "N", "the number of lines above the values, in a file of no known format"},
             {"decimal", "MARK", "point or comma"},
             {"encoding", "NAME", "UTF-8, UTF-16LE, UTF-16BE, Shift-JIS, GBK or Windows-1252"},
             {"sheet", "NAME", "the sheet of an .xlsx workbook"}},
            runRecord};
}

} // namespace dashpot::cli
