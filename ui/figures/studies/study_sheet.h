#pragma once

#include "ui/figures/figure.h"
#include "ui/figures/table.h"

#include <string>

namespace dashpot::ui {

/// One view of a study, as a plain value: a tab of its page, or a part of its report section.
struct StudySheet {
    QString summary;
    std::vector<Figure> figures;
    Table table; ///< Left out if it has no rows.
    std::vector<std::string> warnings;
};

} // namespace dashpot::ui
