#pragma once

#include <QString>

class QLabel;
class QWidget;

namespace dashpot::ui {

/// Shows why an entry was refused in a note beside `field`, which follows the field and stays until an empty reason
/// removes it. The note lies over the window, so nothing in the layout moves.
void showRefusal(QWidget& field, const QString& reason);

/// The note that is in view beside `field`, or null.
[[nodiscard]] const QLabel* shownRefusal(const QWidget& field);

} // namespace dashpot::ui
