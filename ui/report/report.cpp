#include "ui/report/report.h"

#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "ui/language/language.h"
#include "ui/report/detail/report_language.h"
#include "ui/report/detail/report_units.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

Blocks blocksOrReason(const ReportSection& section, const ReportInput& input) {
    try {
        return section.build(input);
    } catch (const InputError& error) {
        return {WarningBlock{
            ReportText::tr("The section “%1” could not be completed: %2").arg(section.title, error.what())}};
    }
}

/// Boxes each warning only where it first stands, and lists them all at the end.
void gatherWarnings(std::vector<Chapter>& chapters, const std::vector<std::string>& ofAnalysis) {
    QStringList warnings;
    for (Chapter& chapter : chapters) {
        Blocks kept;
        for (Block& block : chapter.blocks) {
            const auto* warning = std::get_if<WarningBlock>(&block);
            if (warning != nullptr && warnings.contains(warning->text))
                continue;
            if (warning != nullptr)
                warnings.append(warning->text);
            kept.push_back(std::move(block));
        }
        chapter.blocks = std::move(kept);
    }
    std::erase_if(chapters, [](const Chapter& chapter) { return chapter.blocks.empty(); });
    for (const std::string& warning : ofAnalysis)
        warnings.append(QString::fromStdString(warning));
    warnings.removeDuplicates();

    Chapter list{ReportText::tr("Warnings")};
    for (const QString& warning : warnings)
        list.blocks.emplace_back(ParagraphBlock{warning, ParagraphBlock::Look::Bullet});
    if (warnings.empty()) {
        list.blocks.emplace_back(ParagraphBlock{ReportText::tr("The analyses raised no warnings.")});
    } else if (!chapters.empty()) {
        const QString pointer = warnings.size() == 1
                                    ? ReportText::tr("See the warning in section %1.")
                                    : ReportText::tr("See the %1 warnings in section %2.").arg(warnings.size());
        Blocks& first = chapters.front().blocks;
        const auto isProse = [](const Block& block) { return std::holds_alternative<ParagraphBlock>(block); };
        first.insert(std::find_if_not(first.begin() + 1, first.end(), isProse),
                     ParagraphBlock{pointer.arg(chapters.size() + 1), chapters.front().isSummary
                                                                          ? ParagraphBlock::Look::Bullet
                                                                          : ParagraphBlock::Look::Plain});
    }
    chapters.push_back(std::move(list));
}

std::vector<Chapter> chaptersOf(const Project& project, HazardCache& cache, const DesignResult* optimum,
                                const Task& task) {
    const ReportAnalysis analysis = analyseForReport(project, cache, optimum, task.part(0, 0.6));
    const std::vector<ReportSection> sections = chosenSections(project);
    std::vector<Chapter> chapters;
    const double share = 0.4 / static_cast<double>(std::max<std::size_t>(1, sections.size()));
    for (double done = 0.6; const ReportSection& section : sections) {
        task.throwIfStopped();
        chapters.push_back({section.title,
                            blocksOrReason(section, {project, cache, analysis, task.part(done, done + share)}),
                            section.id == "conclusion"});
        done += share;
    }
    gatherWarnings(chapters, analysis.warnings);
    detail::convertQuotedUnits(chapters, project);
    detail::punctuate(chapters);
    return chapters;
}

} // namespace

std::vector<ReportSection> applicableSections(const Project& project) {
    std::vector<ReportSection> sections = reportSections();
    std::erase_if(sections, [&](const ReportSection& section) { return !section.applies(project); });
    std::stable_sort(sections.begin(), sections.end(),
                     [](const ReportSection& a, const ReportSection& b) { return a.order < b.order; });
    return sections;
}

std::vector<ReportSection> chosenSections(const Project& project) {
    const ReportSettings settings = reportSettings(project);
    std::vector<ReportSection> sections = applicableSections(project);
    std::erase_if(sections, [&](const ReportSection& section) {
        const auto names = [&](const std::vector<std::string>& ids) {
            return std::count(ids.begin(), ids.end(), section.id) > 0;
        };
        const bool usual = section.usual == nullptr || section.usual(project);
        return names(settings.hiddenSections) || !(usual || names(settings.extraSections));
    });
    return sections;
}

void setSectionChosen(const Project& project, ReportSettings& settings, const std::string& id, bool chosen) {
    std::erase(settings.hiddenSections, id);
    std::erase(settings.extraSections, id);
    for (const ReportSection& section : applicableSections(project))
        if (section.id == id && (section.usual != nullptr || !chosen))
            (chosen ? settings.extraSections : settings.hiddenSections).push_back(id);
}

std::vector<Chapter> buildChapters(const Project& project, HazardCache& cache, const DesignResult* optimum,
                                   const Task& task) {
    const LanguageScope language(QString::fromStdString(reportSettings(project).language));
    const Project named = detail::withStockNamesTranslated(project);
    if (!language.differsFromWindow() && named == project)
        return chaptersOf(project, cache, optimum, task);
    // The cache and the optimum hold sentences in the window's language, and other threads would write more of them.
    std::optional<ThreadLimit> oneThread;
    if (language.differsFromWindow())
        oneThread.emplace(1);
    HazardCache ownCache;
    if (optimum == nullptr || !optimum->obstacle.empty() || !optimum->warnings.empty() || robustnessCost(*optimum))
        return chaptersOf(named, ownCache, nullptr, task);
    DesignResult reworded = *optimum;
    reworded.assessment = assess(named, optimum->dampers, ownCache, task.quiet());
    return chaptersOf(named, ownCache, &reworded, task);
}

bool sameChapters(Project a, Project b) {
    const ReportSettings first = reportSettings(a);
    const ReportSettings second = reportSettings(b);
    a.report = b.report = nullptr;
    a.display.page = b.display.page;
    return a == b && first.layout == second.layout && first.hiddenLayouts == second.hiddenLayouts &&
           first.hiddenSections == second.hiddenSections && first.extraSections == second.extraSections &&
           first.language == second.language;
}

} // namespace dashpot::ui
