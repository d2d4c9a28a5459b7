#pragma once

#include "core/model/project.h"

namespace dashpot {

/// What the Verify workspace was last asked to run.
struct VerifyChoices {
    enum class Subject { Usual, Optimum, Bare, Named };
    Subject subject = Subject::Usual;
    std::string layout;                              ///< For Subject::Named.
    std::optional<std::vector<std::string>> hazards; ///< Absent: the goal's.
    bool operator==(const VerifyChoices&) const = default;
};

/// What the report holds, and its title block.
struct ReportSettings {
    enum class Paper { A4, Letter };

    std::string project;
    std::string engineer;
    std::string date; ///< As typed. Empty: the day of printing.
    std::string notes;
    std::optional<ImportedFile> logo; ///< PNG or JPEG.
    Paper paper = Paper::A4;
    std::string layout; ///< The layout that the report is about. Empty: the optimum, or without a goal the first one.
    std::vector<std::string> hiddenLayouts;  ///< Left out of the comparison.
    std::vector<std::string> hiddenSections; ///< By id.
    std::vector<std::string> extraSections;  ///< By id: those that are printed only on request.
    std::string checker;                     ///< Who checked the report. `engineer` prepared it.
    std::string language;                    ///< A code such as "ja". Empty: the window's.
    VerifyChoices verify;
    bool operator==(const ReportSettings&) const = default;
};

/// The project's, or the defaults.
[[nodiscard]] inline ReportSettings reportSettings(const Project& project) {
    return project.report ? *project.report : ReportSettings{};
}

} // namespace dashpot
