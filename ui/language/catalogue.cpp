#include "ui/language/catalogue.h"

#include <optional>
#include <set>

namespace dashpot::ui {
namespace {

using Placeholders = std::set<QString>;

Placeholders qtPlaceholders(QStringView text) {
    Placeholders found;
    for (qsizetype start = text.indexOf('%'); start >= 0; start = text.indexOf('%', start + 1)) {
        const qsizetype first = start + (text.mid(start + 1).startsWith('L') ? 2 : 1);
        qsizetype end = first;
        while (end < text.size() && end < first + 2 && text[end].isDigit())
            ++end;
        if (end == first && text.mid(first).startsWith('n'))
            ++end;
        if (end > first)
            found.insert(text.mid(start, end - start).toString());
    }
    return found;
}

/// Each field with its number written out. Nothing for a pattern that {fmt} would refuse.
std::optional<Placeholders> fmtPlaceholders(QStringView text) {
    Placeholders found;
    int unnumbered = 0;
    bool numbered = false;
    int depth = 0; // A field may take its precision from another: {:.{}f}
    QString field;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar letter = text[at];
        const QChar next = at + 1 < text.size() ? text[at + 1] : QChar();
        if (depth == 0 && (letter != '{' && letter != '}'))
            continue;
        if (depth == 0 && next == letter) {
            ++at;
            continue;
        }
        field += letter;
        if (letter == '{') {
            ++depth;
            if (next == '}' || next == ':')
                field += QString::number(unnumbered++);
            else
                numbered = true;
        } else if (letter == '}' && --depth <= 0) {
            if (depth < 0)
                return std::nullopt;
            found.insert(std::exchange(field, {}));
        }
    }
    if (depth > 0 || (numbered && unnumbered > 0))
        return std::nullopt;
    return found;
}

} // namespace

bool samePlaceholders(QStringView source, QStringView translation) {
    return qtPlaceholders(source) == qtPlaceholders(translation) &&
           fmtPlaceholders(source) == fmtPlaceholders(translation);
}

QString Catalogue::translate(const char*, const char* source, const char* disambiguation, int n) const {
    const QString translation = QTranslator::translate(context, source, disambiguation, n);
    return !translation.isEmpty() && samePlaceholders(QString::fromUtf8(source), translation) ? translation : QString();
}

} // namespace dashpot::ui
