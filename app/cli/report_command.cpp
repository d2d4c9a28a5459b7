#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "ui/language/language.h"
#include "ui/report/printing.h"
#include "ui/report/report_docx.h"

namespace dashpot::cli {
namespace {

std::vector<std::string> reportWarnings(const std::vector<ui::Chapter>& chapters) {
    std::vector<std::string> warnings;
    for (const ui::Block& block : chapters.back().blocks)
        if (const auto* line = std::get_if<ui::ParagraphBlock>(&block);
            line && line->look == ui::ParagraphBlock::Look::Bullet)
            warnings.push_back(line->text.toStdString());
    return warnings;
}

void useReportLanguage(const Arguments& arguments) {
    ui::nameApplication();
    const std::string code = arguments.text("language", ui::preferredLanguage().toStdString());
    if (!ui::useLanguage(QString::fromStdString(code)))
        throw InputError("--language",
                         sentence("\"{}\" is not one of {}", code, ui::languageCodes().join(", ").toStdString()));
}

Output runReport(Arguments& arguments) {
    useReportLanguage(arguments);
    Project project = openProject(arguments);
    const QString path = arguments.outputPath("out");
    ReportSettings settings = reportSettings(project);
    if (arguments.has("layout"))
        settings.layout = layoutNamed(project, arguments.text("layout")).name;
    if (arguments.has("language"))
        settings.language.clear();
    else
        ui::useLanguage(QString::fromStdString(settings.language)); // An empty or unknown code changes nothing.
    project.report = std::make_shared<const ReportSettings>(settings);

    HazardCache cache;
    const std::vector<ui::Chapter> chapters = ui::buildChapters(project, cache, nullptr, commandTask());
    if (path.endsWith(".docx", Qt::CaseInsensitive)) {
        ui::ReportDocx(chapters, settings).save(path);
        return {{{"file", arguments.text("out")}},
                sentence("Wrote {}.\n", arguments.text("out")),
                reportWarnings(chapters)};
    }
    const ui::ReportPages report = ui::layOutReport(chapters, settings);
    ui::saveReportPdf(report, path);
    return {{{"pages", report.pages.size()}, {"file", arguments.text("out")}},
            sentence("Wrote {}, of {} pages.\n", arguments.text("out"), report.pages.size()),
            reportWarnings(chapters)};
}

} // namespace

Command reportCommand() {
    return {"report",
            "PROJECT",
            "Write the report as a PDF or a Word document",
            {{"out", "FILE", "the file to write: .pdf or .docx", true},
             {"language", "CODE", "en or ja (default: the report's setting, else the window's, else the locale's)"},
             {"layout", "NAME", "the layout to report on (default: the project's choice, else the optimised layout)"}},
            runReport,
            true};
}

} // namespace dashpot::cli
