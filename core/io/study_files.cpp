#include "core/io/study_files.h"

#include "core/io/records/record_file.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/decoding.h"
#include "core/io/text/file_options.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/model/us_units.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace dashpot {
namespace {

RecordFile recordInAnyUnit(ImportedFile file, RecordFile (*read)(const ImportedFile&, RecordUse)) {
    try {
        return read(file, RecordUse::Measurement);
    } catch (const MissingAnswer& missing) {
        if (missing.field() != "unit")
            throw;
    }
    file.options["unit"] = std::string("m/s2");
    RecordFile record = read(file, RecordUse::Measurement);
    record.warnings.push_back(
        sentence("{}: it states no unit. Frequency and damping do not depend on one, but amplitudes do.", file.name));
    return record;
}

const std::vector<std::pair<std::string, double>> floorForceUnits{
    {"N", 1}, {"kN", 1e3}, {"MN", 1e6}, {"tf", 1e3 * standardGravity}, {"kip", us::kip}};

/// Headings may be bare floor numbers. Any other row with a number in it holds values, even if its time is spoilt.
bool isForceHeading(const CellTable& table, std::size_t row) {
    const std::optional<double> first = table.number(row, 1);
    return !table.number(row, 0) && (!first || *first == 1 || *first == static_cast<double>(table.columns() - 1));
}

/// The pattern's last capture in each heading of the force columns that it matches, in lower case.
std::vector<QString> inForceHeadings(const CellTable& table, std::size_t row, const QRegularExpression& pattern) {
    std::vector<QString> found;
    for (std::size_t column = 1; column < table.columns(); ++column)
        if (const auto match = pattern.match(QString::fromStdString(folded(table.rows[row].cells[column])));
            match.hasMatch())
            found.push_back(match.captured(match.lastCapturedIndex()));
    return found;
}

/// The one unit that the rows above the values name, if they name just one.
std::string headingForceUnit(const CellTable& table, std::size_t firstValueRow) {
    static const QRegularExpression unit(R"([(\[]\s*([a-z]+)\s*[)\]]|^(n|kn|mn|tf|kip)$)");
    std::set<QString> named;
    for (std::size_t row = 0; row < firstValueRow; ++row) {
        const std::vector<std::string>& cells = table.rows[row].cells;
        if (std::any_of(cells.begin() + 1, cells.end(), [](const auto& cell) { return namesMultiplier(folded(cell)); }))
            return {};
        for (const QString& name : inForceHeadings(table, row, unit))
            named.insert(name);
    }
    return named.size() == 1 ? named.begin()->toStdString() : std::string();
}

void requireLowestFloorFirst(const CellTable& table, std::size_t firstValueRow) {
    static const QRegularExpression number(R"((\d+))");
    for (std::size_t row = 0; row < firstValueRow; ++row) {
        const std::vector<QString> floors = inForceHeadings(table, row, number);
        const bool roofFirst =
            table.columns() > 2 && hasMatch(folded(table.rows[row].cells[1]), R"(\b(?:roof|rfl?|top)\b|屋上|屋根|r階)");
        if (roofFirst || (floors.size() > 1 && floors.front().toInt() > floors.back().toInt()))
            throw InputError(sentence("line {}", table.rows[row].line),
                             sentence("the headings count downward, but the lowest floor must come first"));
    }
}

double newtonsPerUnit(const ImportedFile& file, std::string unit) {
    if (const auto given = file.options.find("unit"); given != file.options.end())
        unit = std::holds_alternative<std::string>(given->second) ? std::get<std::string>(given->second) : "";
    std::vector<std::string> names;
    for (const auto& [name, size] : floorForceUnits) {
        if (folded(name) == folded(unit))
            return size;
        names.push_back(name);
    }
    throw MissingAnswer(file.name, sentence("the unit of the forces is not known"), "unit", names);
}

/// Of the first column.
double secondsPerTime(const CellTable& table, std::size_t firstValueRow) {
    double seconds = 1;
    for (std::size_t row = 0; row < firstValueRow; ++row) {
        const std::string heading = folded(table.rows[row].cells[0]);
        if (hasMatch(heading, R"(^(?:(?:time ?)?steps?|samples?|index|no\.?|[in#]|ステップ|番号)$)"))
            throw InputError(sentence("line {}", table.rows[row].line),
                             sentence("the first column numbers the rows, but must contain their times"));
        if (row + 2 >= firstValueRow && secondsPerUnit(heading) != 1 && !table.rows[row].cells[1].empty())
            seconds = secondsPerUnit(heading);
    }
    return seconds;
}

double evenTimeStep(const CellTable& table, std::size_t first) {
    const std::size_t last = table.rows.size() - 1;
    const double start = table.requireNumber(first, 0);
    const double dt = (table.requireNumber(last, 0) - start) / static_cast<double>(last - first);
    for (std::size_t row = first + 1; row <= last; ++row) {
        const double step = table.requireNumber(row, 0) - table.requireNumber(row - 1, 0);
        if (!(std::abs(step - dt) < 0.1 * dt))
            throw InputError(sentence("line {}", table.rows[row].line),
                             sentence("the first column must contain evenly spaced times, but its step is {:g} s here "
                                      "and {:g} s on average",
                                      step, dt));
    }
    return dt;
}

MeasuredSignal signalOfRecord(ImportedFile file, RecordFile record) {
    const std::optional<std::size_t> chosen = FileOptions(file.name, file.options).channel(record.channels.size());
    MeasuredSignal signal{.file = std::move(file), .channel = chosen.value_or(0)};
    signal.file.format = record.format;
    signal.file.warnings = record.warnings;
    for (const RecordChannel& channel : record.channels)
        signal.channelNames.push_back(channel.name);
    if (!chosen && record.channels.size() > 1)
        signal.file.warnings.push_back(
            sentence("{}: it has {} channels, and the first is used.", signal.file.name, record.channels.size()));
    if (record.channels.size() > 1) {
        std::vector<SensorRecord> all;
        for (const RecordChannel& channel : record.channels)
            all.push_back({{channel.dt, channel.values}, channel.start});
        signal.allChannels = std::make_shared<const std::vector<SensorRecord>>(std::move(all));
    }
    RecordChannel& channel = record.channels[signal.channel];
    signal.start = channel.start;
    signal.samples = std::make_shared<const GroundMotion>(GroundMotion{channel.dt, std::move(channel.values)});
    return signal;
}

} // namespace

MeasuredSignal loadMeasuredSignal(ImportedFile file) {
    RecordFile record = recordInAnyUnit(file, readNewRecordFile);
    noteNewImport(record, file);
    return signalOfRecord(std::move(file), std::move(record));
}

MeasuredSignal loadSavedSignal(ImportedFile file) {
    RecordFile record = recordInAnyUnit(file, readSavedRecordFile);
    return signalOfRecord(std::move(file), std::move(record));
}

std::vector<std::string> floorForceOptionKeys() {
    return {"unit", "decimal", "encoding", "sheet"};
}

ImportedFloorForces loadFloorForces(ImportedFile file) {
    Parameters options = file.options;
    options["reading"] = 1.0; // A hidden row is a time step like any other, and a hidden column a floor.
    const CellTable table = readCellTable(file.name, *file.bytes, options);
    std::size_t first = 0;
    while (table.columns() > 1 && first < table.rows.size() && isForceHeading(table, first))
        ++first;
    if (table.columns() < 2 || table.rows.size() < first + 16)
        throw InputError(file.name, sentence("floor forces need a column of times, then a column for each floor, and "
                                             "at least 16 rows"));
    const double toNewtons = newtonsPerUnit(file, headingForceUnit(table, first));
    std::vector<std::vector<double>> force(table.columns() - 1);
    double dt = 0;
    try {
        requireLowestFloorFirst(table, first);
        dt = secondsPerTime(table, first) * evenTimeStep(table, first);
        for (std::size_t row = first; row < table.rows.size(); ++row)
            for (std::size_t floor = 0; floor < force.size(); ++floor)
                force[floor].push_back(toNewtons * table.requireNumber(row, floor + 1));
    } catch (const InputError& error) {
        throw error.within(file.name);
    }
    file.warnings = table.warnings;
    if (dt >= 1)
        file.warnings.push_back(
            sentence("{}: a time step of {:g} s is too long to describe wind forces", file.name, dt));
    return {std::move(file), dt, std::make_shared<const std::vector<std::vector<double>>>(std::move(force))};
}

} // namespace dashpot
