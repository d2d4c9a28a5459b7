#include "ui/report/docx/svg_outlines.h"

#include "ui/figures/figure_theme.h"

#include <QPainterPath>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>

namespace dashpot::ui::word {
namespace {

QString svgPathData(const QPainterPath& path) {
    QString data;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element point = path.elementAt(i);
        data += point.isMoveTo() ? u'M' : point.isLineTo() ? u'L' : point.isCurveTo() ? u'C' : u' ';
        data += QString::number(point.x, 'f', 2) + u',' + QString::number(point.y, 'f', 2);
    }
    return data;
}

void writeOutlines(QXmlStreamWriter& out, const QXmlStreamAttributes& style, const QString& text) {
    QFont font = FigureTheme::onPaper().font;
    font.setPixelSize(std::max(1, qRound(style.value("font-size").toDouble())));
    font.setBold(style.value("font-weight").toInt() >= QFont::DemiBold);
    QPainterPath path;
    path.addText(style.value("x").toDouble(), style.value("y").toDouble(), font, text);
    out.writeEmptyElement("path");
    for (const QXmlStreamAttribute& attribute : style)
        if (attribute.name().startsWith(u"fill"))
            out.writeAttribute(attribute.name().toString(), attribute.value().toString());
    out.writeAttribute("fill-rule", "nonzero");
    out.writeAttribute("stroke", "none");
    out.writeAttribute("d", svgPathData(path));
}

} // namespace

QByteArray withOutlinedText(const QByteArray& svg) {
    QByteArray outlined;
    QXmlStreamWriter out(&outlined);
    QXmlStreamReader in(svg);
    in.setNamespaceProcessing(false);
    while (!in.atEnd()) {
        in.readNext();
        if (in.isStartElement()) {
            const QXmlStreamAttributes attributes = in.attributes();
            if (in.qualifiedName() == u"text") {
                writeOutlines(out, attributes, in.readElementText());
                continue;
            }
            out.writeStartElement(in.qualifiedName().toString());
            for (const QXmlStreamAttribute& attribute : attributes)
                if (!attribute.qualifiedName().startsWith(u"font-"))
                    out.writeAttribute(attribute.qualifiedName().toString(), attribute.value().toString());
        } else if (!in.hasError() && !in.isWhitespace()) {
            out.writeCurrentToken(in);
        }
    }
    return in.hasError() ? svg : outlined;
}

} // namespace dashpot::ui::word
