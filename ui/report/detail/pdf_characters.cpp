#include "ui/report/detail/pdf_characters.h"

#include <QString>

namespace dashpot::ui::detail {
namespace {

QChar usualCharacter(QChar letter) {
    // Unicode relates the Kangxi radicals to their kanji, but not these others.
    static const QString twins = QStringLiteral(u"\u2ea0\u2ec4\u2ed1\u2ed8\u2ee3\u2ee4\u2ee8\u2ee9\u2eeb\u2eed\u2eef"
                                                u"\u2ef2\u2027\u2215");
    static const QString usual = QStringLiteral(u"民西長青骨鬼麦黄斉歯竜亀・／");
    if (letter >= u'\u2f00' && letter <= u'\u2fd5')
        return QString(letter).normalized(QString::NormalizationForm_KC).front();
    const qsizetype index = twins.indexOf(letter);
    return index < 0 ? letter : usual[index];
}

} // namespace

QByteArray withKanjiForRadicals(QByteArray pdf) {
    // Each ToUnicode map is plain text. A row is "<first glyph> <last glyph> [<character> ...]".
    for (qsizetype at = 0; (at = pdf.indexOf(" beginbfrange\n", at)) >= 0;) {
        const qsizetype end = pdf.indexOf("endbfrange", at);
        if (end < 0)
            break;
        for (bool inList = false; at < end; ++at) {
            inList = pdf[at] == '[' || (inList && pdf[at] != ']');
            if (!inList || pdf[at] != '<' || pdf[at + 5] != '>')
                continue;
            const QChar letter = usualCharacter(QChar(pdf.mid(at + 1, 4).toUShort(nullptr, 16)));
            pdf.replace(at + 1, 4, QByteArray::number(letter.unicode(), 16).toUpper().rightJustified(4, '0'));
        }
    }
    return pdf;
}

} // namespace dashpot::ui::detail
