#include "ui/report/report_section.h"

namespace dashpot::ui {

void addWarnings(Blocks& blocks, const std::vector<std::string>& warnings) {
    for (const auto& warning : warnings)
        blocks.emplace_back(WarningBlock{QString::fromStdString(warning)});
}

} // namespace dashpot::ui
