#pragma once

#include <QString>

class QWidget;

namespace dashpot::test {

/// Clicks the button, and then the entry of its menu whose text starts so. The test fails if there is none.
void pickFromButton(const QWidget& root, const QString& button, const QString& entry);

} // namespace dashpot::test
