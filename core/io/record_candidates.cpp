#include "core/io/record_candidates.h"

#include "core/model/hazard_edits.h"
#include "core/model/text.h"

#include <QRegularExpression>

namespace dashpot {
namespace {

/// What the files of one station's record share. KiK-net's endings close with the number of the sensor.
std::string recordingKey(const std::string& fileName) {
    static const QRegularExpression shared(R"(^(RSN\d+)_|^(.*)\.(?:NS|EW)(\d?)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch found = shared.match(QString::fromStdString(fileName));
    return found.hasMatch() ? (found.captured(1) + found.captured(2) + found.captured(3)).toStdString() : fileName;
}

EarthquakeReading readWithAnswers(EarthquakeFile source, const Parameters& answers) {
    EarthquakeReading reading = readEarthquake(source);
    while (reading.question) {
        const auto answer = answers.find(reading.question->field());
        if (answer == answers.end() || !source.file.options.insert(*answer).second)
            break;
        reading = readEarthquake(source);
    }
    return reading;
}

} // namespace

RecordCandidates readRecordCandidates(const QStringList& paths, const Parameters& answers, bool pairs,
                                      const Task& task) {
    RecordCandidates found;
    std::vector<std::pair<std::string, std::vector<Hazard>>> recordings;
    for (const EarthquakeFile& source : gatherEarthquakeFiles(paths, task.quiet())) {
        task.throwIfStopped();
        EarthquakeReading reading = readWithAnswers(source, answers);
        if (reading.question || !reading.refusal.empty())
            found.skipped.emplace_back(reading.question ? reading.question->what() : reading.refusal);
        else if (reading.spectrum)
            found.skipped.push_back(sentence("{}: it is a spectrum", source.file.name));
        const std::string key = recordingKey(source.file.name);
        for (EarthquakeChannel& channel : reading.channels) {
            if (channel.vertical || !channel.hazard.isRecord())
                continue;
            auto recording = std::find_if(recordings.begin(), recordings.end(),
                                          [&](const auto& known) { return known.first == key; });
            if (recording == recordings.end())
                recording = recordings.insert(recording, {key, {}});
            channel.hazard.scale = 1;
            recording->second.push_back(std::move(channel.hazard));
        }
    }
    Project named;
    for (auto& recording : recordings) {
        std::vector<Hazard>& channels = recording.second;
        if (pairs && channels.size() == 2) {
            const auto& second = std::get<RecordHazard>(channels[1].source);
            std::get<RecordHazard>(channels[0].source).y = {second.file, second.motion};
            channels.pop_back();
        } else if (pairs) {
            found.skipped.push_back(sentence("{}: a pair needs two horizontal channels, and there are {}",
                                             recording.first, channels.size()));
            continue;
        }
        addHazards(named, std::move(channels), GoalUse::Unchanged);
    }
    found.records = std::move(named.hazards);
    return found;
}

} // namespace dashpot
