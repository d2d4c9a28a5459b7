#include "core/io/project/project_section.h"
#include "core/model/compare_settings.h"
#include "core/model/report_settings.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<ReportSettings::Paper> reportPaperNames{{"a4", ReportSettings::Paper::A4},
                                                        {"letter", ReportSettings::Paper::Letter}};

const JsonNames<VerifyChoices::Subject> verifySubjectNames{{"usual", VerifyChoices::Subject::Usual},
                                                           {"optimum", VerifyChoices::Subject::Optimum},
                                                           {"none", VerifyChoices::Subject::Bare},
                                                           {"layout", VerifyChoices::Subject::Named}};

void readReportSection(const JsonReader& section, Project& project) {
    ReportSettings settings;
    section.read("project", settings.project);
    section.read("engineer", settings.engineer);
    section.read("date", settings.date);
    section.read("notes", settings.notes);
    if (const auto logo = section.find("logo"))
        settings.logo = logo->importedFile();
    section.read("paper", settings.paper, reportPaperNames);
    section.read("layout", settings.layout);
    section.read("hidden_layouts", settings.hiddenLayouts);
    section.read("hidden_sections", settings.hiddenSections);
    section.read("extra_sections", settings.extraSections);
    section.read("checker", settings.checker);
    section.read("language", settings.language);
    section.read("verify_subject", settings.verify.subject, verifySubjectNames);
    section.read("verify_layout", settings.verify.layout);
    if (section.find("verify_hazards"))
        section.read("verify_hazards", settings.verify.hazards.emplace());
    for (const auto& names : {settings.hiddenLayouts, {settings.layout}})
        for (const std::string& name : names)
            if (!name.empty() && !findLayoutNamed(project, name))
                section.warn(sentence("there is no layout \"{}\"", name));
    project.report = std::make_shared<const ReportSettings>(std::move(settings));
}

Json writeReportSection(const Project& project, Attachments& attachments) {
    const ReportSettings settings = reportSettings(project);
    Json section;
    writeUnless(section, "project", settings.project, {});
    writeUnless(section, "engineer", settings.engineer, {});
    writeUnless(section, "date", settings.date, {});
    writeUnless(section, "notes", settings.notes, {});
    if (settings.logo)
        attachments.add(section["logo"], *settings.logo);
    writeUnless(section, "paper", jsonName(reportPaperNames, settings.paper), "a4");
    writeUnless(section, "layout", settings.layout, {});
    writeUnless(section, "hidden_layouts", settings.hiddenLayouts, {});
    writeUnless(section, "hidden_sections", settings.hiddenSections, {});
    writeUnless(section, "extra_sections", settings.extraSections, {});
    writeUnless(section, "checker", settings.checker, {});
    writeUnless(section, "language", settings.language, {});
    writeUnless(section, "verify_subject", jsonName(verifySubjectNames, settings.verify.subject), "usual");
    writeUnless(section, "verify_layout", settings.verify.layout, {});
    if (settings.verify.hazards)
        section["verify_hazards"] = *settings.verify.hazards;
    return section;
}

} // namespace

ProjectSection reportSection() {
    return {"report", readReportSection, writeReportSection};
}

} // namespace dashpot
