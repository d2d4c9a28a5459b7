#include "ui/figures/export/figure_export.h"

#include "core/io/files.h"
#include "core/model/error.h"
#include "ui/figures/painting/figure_painter.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace dashpot::ui {
namespace {

struct FigureExport {
    Q_DECLARE_TR_FUNCTIONS(FigureExport)
};

void paintOnWhite(QPaintDevice& device, const Picture& figure, const FigureSize& size, double unitsPerPoint) {
    QPainter painter(&device);
    const QRectF box(QPointF(), size.millimetres * pointsPerMillimetre * unitsPerPoint);
    painter.fillRect(box.adjusted(0, 0, 1, 1), Qt::white);
    figure.paintInto(painter, box, unitsPerPoint);
}

} // namespace

Picture::Picture(Figure figure)
    : title(figure.title), paint([figure = std::move(figure)](QPainter& painter, QSizeF size) {
          FigurePainter(FigureTheme::onPaper()).paintInto(painter, QRectF(QPointF(), size), 1, figure);
      }) {}

void Picture::paintInto(QPainter& painter, const QRectF& box, double unitsPerPoint) const {
    const double scale = printedPixel * unitsPerPoint;
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(scale, scale);
    painter.setFont(FigureTheme::onPaper().font);
    paint(painter, box.size() / scale);
    painter.restore();
}

QImage figureImage(const Picture& figure, const FigureSize& size) {
    QImage image((size.millimetres * size.dotsPerInch / 25.4).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        return image;
    paintOnWhite(image, figure, size, size.dotsPerInch / 72.0);
    const int dotsPerMetre = qRound(size.dotsPerInch / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray figureSvg(const Picture& figure, const FigureSize& size) {
    QBuffer buffer;
    QSvgGenerator svg;
    const QSizeF points = size.millimetres * pointsPerMillimetre;
    svg.setOutputDevice(&buffer);
    svg.setResolution(72);
    svg.setSize(points.toSize());
    svg.setViewBox(QRectF(QPointF(), points));
    // The generator writes these two unescaped in some versions of Qt, so they hold none of the user's text.
    svg.setTitle(QStringLiteral("Dashpot"));
    svg.setDescription(QStringLiteral("Figure"));
    paintOnWhite(svg, figure, size, 1);
    // XML cannot hold these characters, even escaped, and the generator passes them on from the user's text.
    QString text = QString::fromUtf8(buffer.data());
    for (QChar& c : text)
        if ((c < u' ' && c != u'\n' && c != u'\r' && c != u'\t') || c.unicode() >= 0xFFFE)
            c = u' ';
    return text.toUtf8();
}

QByteArray figurePdf(const Picture& figure, const FigureSize& size) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(figure.title);
    pdf.setCreator(QStringLiteral("Dashpot"));
    pdf.setPageSize(QPageSize(size.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintOnWhite(pdf, figure, size, pdf.resolution() / 72.0);
    return buffer.data();
}

void saveFigure(const Picture& figure, const FigureSize& size, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    QByteArray bytes;
    if (ending == u"svg") {
        bytes = figureSvg(figure, size);
    } else if (ending == u"pdf") {
        bytes = figurePdf(figure, size);
    } else if (ending == u"png") {
        QBuffer buffer(&bytes);
        if (!figureImage(figure, size).save(&buffer, "PNG"))
            throw InputError(path.toStdString(), FigureExport::tr("the image is too large").toStdString());
    } else {
        throw InputError(path.toStdString(), FigureExport::tr("the name must end in .svg, .pdf or .png").toStdString());
    }
    writeFile(path, {bytes.constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace dashpot::ui
