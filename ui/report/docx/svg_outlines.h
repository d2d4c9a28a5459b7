#pragma once

#include <QByteArray>

namespace dashpot::ui::word {

/// A picture from figureSvg() with its text turned into outlines. A reader without the figure's fonts would otherwise
/// substitute others, and may lose the minus signs and the Japanese.
[[nodiscard]] QByteArray withOutlinedText(const QByteArray& svg);

} // namespace dashpot::ui::word
