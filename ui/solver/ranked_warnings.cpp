#include "ui/solver/ranked_warnings.h"

#include <QCoreApplication>

#include <algorithm>

namespace dashpot::ui {
namespace {

struct WarningRanks {
    Q_DECLARE_TR_FUNCTIONS(WarningRanks)
};

} // namespace

WarningRanker::WarningRanker(const Project& project) {
    const auto note = [this](const ImportedFile& file) {
        m_fileNotes.insert(m_fileNotes.end(), file.warnings.begin(), file.warnings.end());
    };
    for (const Hazard& hazard : project.hazards)
        if (const auto* record = std::get_if<RecordHazard>(&hazard.source)) {
            note(record->file);
            if (record->y)
                note(record->y->file);
        } else if (const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source); spectrum && spectrum->file) {
            note(*spectrum->file);
        }
}

void WarningRanker::take(RankedWarning::Rank rank, const std::string& warning, const std::string& source) {
    if (warning.empty() || std::ranges::count(m_seen, warning) > 0)
        return;
    m_seen.push_back(warning);
    if (std::ranges::any_of(m_fileNotes, [&](const std::string& note) { return warning.ends_with(note); }))
        rank = RankedWarning::Rank::Note;
    const QString text = QString::fromStdString(warning).simplified();
    m_warnings.push_back(
        {rank, source.empty() ? text : WarningRanks::tr("“%1”: %2").arg(QString::fromStdString(source), text)});
}

void WarningRanker::add(const std::vector<std::string>& warnings, const std::string& source) {
    for (const std::string& warning : warnings)
        take(RankedWarning::Rank::Caution, warning, source);
}

void WarningRanker::addSerious(const std::string& warning, const std::string& source) {
    take(RankedWarning::Rank::Serious, warning, source);
}

void WarningRanker::addAssessment(const Assessment& assessment, const std::string& source) {
    for (const std::string& warning : assessment.uncheckedLimits)
        addSerious(warning);
    addSerious(assessment.statisticWarning);
    const auto ofCollapse = [&](const std::string& warning) {
        return assessment.collapsed && warning.find(assessment.governingHazard) != std::string::npos;
    };
    for (const std::string& warning : assessment.warnings)
        take(ofCollapse(warning) ? RankedWarning::Rank::Serious : RankedWarning::Rank::Caution, warning, source);
}

std::vector<RankedWarning> WarningRanker::ranked() const {
    std::vector<RankedWarning> sorted = m_warnings;
    std::ranges::stable_sort(sorted, {}, &RankedWarning::rank);
    return sorted;
}

QString rankName(RankedWarning::Rank rank) {
    const std::array names{WarningRanks::tr("Serious"), WarningRanks::tr("Caution"), WarningRanks::tr("Note")};
    return names.at(static_cast<std::size_t>(rank));
}

} // namespace dashpot::ui
