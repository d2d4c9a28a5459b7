#pragma once

#include <QString>

// The styles of the report in Word. They have the sizes and the spacing of the PDF, so that pages break much alike.
namespace dashpot::ui::word {

/// The content of w:styles.  `textWidth` is in page units.
[[nodiscard]] QString styles(double textWidth);

/// The content of w:fonts, by which a word processor chooses a substitute for a font that it lacks.
[[nodiscard]] QString fontTable();

/// The content of w:numbering: the numbers of the headings, and the bullets.
[[nodiscard]] QString numbering();

} // namespace dashpot::ui::word
