#pragma once

#include <QCoreApplication>

namespace dashpot::ui {

/// The translation context of the report's own words.
struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(ReportText)
};

} // namespace dashpot::ui
