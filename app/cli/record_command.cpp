#include "app/cli/command.h"
#include "app/cli/record_options.h"
#include "app/cli/text_table.h"
#include "core/io/records/record_file.h"
#include "core/io/text/file_options.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/response_spectrum.h"

namespace dashpot::cli {
namespace {

RecordFile readAccelerations(const ImportedFile& file) {
    RecordFile record = readRecordFile(file);
    for (std::size_t i = 0; i < record.channels.size(); ++i)
        record.channels[i].vertical = isVertical(record, i, file.name);
    // A silent channel beside others is listed, with the warning that reading gave.
    if (record.channels[0].quantity != MotionQuantity::Acceleration)
        requireAcceleration(record.channels[0], file.name);
    return record;
}

/// The channels of all the records in a zip, each after its file's name. Other files are left out with a warning.
RecordFile readArchivedRecords(const ImportedFile& archive, std::vector<ZipEntry> entries) {
    RecordFile all{"zip"};
    for (ZipEntry& entry : entries) {
        try {
            RecordFile record = readAccelerations(
                {entry.name, std::make_shared<const std::string>(std::move(entry.bytes)), archive.options});
            for (RecordChannel& channel : record.channels) {
                if (channel.name != entry.name)
                    channel.name = entry.name + ": " + channel.name;
                all.channels.push_back(std::move(channel));
            }
            all.warnings.insert(all.warnings.end(), record.warnings.begin(), record.warnings.end());
        } catch (const MissingAnswer& missing) {
            all.warnings.emplace_back(missing.onCommandLine().what());
        } catch (const InputError& error) {
            all.warnings.emplace_back(error.what());
        }
    }
    if (all.channels.empty())
        throw InputError(archive.name, all.warnings.empty() ? sentence("the file is empty") : all.warnings.front());
    return all;
}

RecordFile readRecordOperand(const ImportedFile& file) {
    try {
        std::optional<std::vector<ZipEntry>> entries =
            isZip(*file.bytes) ? std::optional(readZip(*file.bytes)) : std::nullopt;
        RecordFile record =
            entries && !isWorkbook(*entries) ? readArchivedRecords(file, std::move(*entries)) : readAccelerations(file);
        if (const auto only = FileOptions(file.name, file.options).channel(record.channels.size()))
            record.channels = {record.channels[*only]};
        if (record.channels.size() == 1)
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
    RecordFile record = readRecordOperand(recordArgument(arguments, arguments.file()));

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
                                           {"unit", channel.unit},
                                           {"vertical", channel.vertical}});
        if (channel.vertical)
            channel.name = sentence("{} (vertical)", channel.name);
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
    std::vector<Option> options = recordOptions();
    options.insert(options.begin(), {"periods", "T1,T2", "the periods at which to print Sd at 5% damping"});
    return {"record", "FILE", "Read an accelerogram, and print its channels, peaks and spectrum", options, runRecord};
}

} // namespace dashpot::cli
