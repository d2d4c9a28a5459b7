#pragma once

#include <QByteArray>

namespace dashpot::ui::detail {

/// Where a font draws a kanji and a radical with one glyph, Qt's PDF gives the glyph as the radical, so that text
/// copied or searched for comes out wrong. This gives the kanji instead. The file keeps its length and its offsets.
[[nodiscard]] QByteArray withKanjiForRadicals(QByteArray pdf);

} // namespace dashpot::ui::detail
