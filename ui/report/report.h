#pragma once

#include "ui/report/report_section.h"

namespace dashpot {
struct DesignResult;
}

namespace dashpot::ui {

struct Chapter {
    QString title;
    Blocks blocks;
    bool isSummary = false; ///< It has the first page to itself, before the contents.
};

/// The sections that apply to the project, in the report's order, whether or not its settings hide them.
[[nodiscard]] std::vector<ReportSection> applicableSections(const Project& project);

/// Those of them that the project's settings ask for.
[[nodiscard]] std::vector<ReportSection> chosenSections(const Project& project);

/// Changes `settings` so that the section of that id is printed, or is not.
void setSectionChosen(const Project& project, ReportSettings& settings, const std::string& id, bool chosen);

/// Analyses the project and builds the sections that its settings ask for, then one that lists every warning.
/// It is in the language of the settings, if they name one.
/// `optimum`, if given, must be that of this very project. Any thread; throws InputError or Cancelled.
[[nodiscard]] std::vector<Chapter> buildChapters(const Project& project, HazardCache& cache,
                                                 const DesignResult* optimum = nullptr, const Task& task = {});

/// Whether both give the same chapters: they differ at most in the title block, the paper and the page that is open.
[[nodiscard]] bool sameChapters(Project a, Project b);

} // namespace dashpot::ui
