#include "ui/figures/export/export_menus.h"

#include "core/io/project/project_guard.h"
#include "core/model/error.h"
#include "ui/figures/export/figure_size_dialog.h"
#include "ui/figures/export/table_export.h"
#include "ui/widgets/notice.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QPrintDialog>
#include <QPrinter>
#include <QRegularExpression>

namespace dashpot::ui {
namespace {

struct ExportMenus {
    Q_DECLARE_TR_FUNCTIONS(ExportMenus)
};

QString suggestedFileName(QString title) {
    static const QRegularExpression unsafe(QStringLiteral(R"([\\/:*?"<>|.\x00-\x1f]+)"));
    title = title.replace(unsafe, QStringLiteral(" ")).simplified().left(60);
    return title.isEmpty() ? ExportMenus::tr("Untitled") : title;
}

void saveFigureThroughDialogs(QWidget& view, const Picture& figure) {
    const auto size = askFigureSize(view, figure, ExportMenus::tr("Save figure"));
    if (!size)
        return;
    saveThroughDialog(view, figure.title,
                      {{ExportMenus::tr("SVG drawing"), "svg"},
                       {ExportMenus::tr("PDF document"), "pdf"},
                       {ExportMenus::tr("PNG picture"), "png"}},
                      [&](const QString& path) { saveFigure(figure, *size, path); });
}

void printFigureThroughDialogs(QWidget& view, const Picture& figure) {
    const QString title = ExportMenus::tr("Print figure");
    const auto size = askFigureSize(view, figure, title);
    if (!size)
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(figure.title);
    if (QPrintDialog(&printer, &view).exec() != QDialog::Accepted)
        return;
    QPainter painter;
    if (!painter.begin(&printer)) {
        showFailure(&view, title, ExportMenus::tr("The printer or its output file could not be opened."));
        return;
    }
    const double unitsPerPoint = printer.resolution() / 72.0;
    const QSizeF page = printer.pageRect(QPrinter::DevicePixel).size();
    const QSizeF box = (size->millimetres * pointsPerMillimetre * unitsPerPoint).boundedTo(page);
    figure.paintInto(painter, QRectF(QPointF(page.width() - box.width(), page.height() - box.height()) / 2, box),
                     unitsPerPoint);
}

} // namespace

void copyFigure(const Picture& figure, QSize pixels) {
    const FigureSize size{(QSizeF(pixels) * printedPixel / pointsPerMillimetre).expandedTo(FigureSize().millimetres)};
    auto* data = new QMimeData;
    data->setImageData(figureImage(figure, size));
    data->setData(QStringLiteral("image/svg+xml"), figureSvg(figure, size));
    QApplication::clipboard()->setMimeData(data);
}

void copyTable(const Table& table) {
    QApplication::clipboard()->setText(delimitedText(table, u'\t'));
}

void addPictureActions(QMenu& menu, QWidget& view, Picture picture) {
    const auto kept = std::make_shared<const Picture>(std::move(picture));
    menu.addAction(ExportMenus::tr("&Copy figure"), &view, [kept, &view] { copyFigure(*kept, view.size()); });
    // Each dialog gets its own copy: the menu, and this action with it, may be deleted while the dialog is open.
    menu.addAction(ExportMenus::tr("&Save figure…"), &view,
                   [kept, &view] { saveFigureThroughDialogs(view, Picture(*kept)); });
    menu.addAction(ExportMenus::tr("&Print figure…"), &view,
                   [kept, &view] { printFigureThroughDialogs(view, Picture(*kept)); });
}

void addFigureActions(QMenu& menu, QWidget& view, Figure figure) {
    addPictureActions(menu, view, figure);
    menu.addSeparator();
    const auto kept = std::make_shared<const Figure>(std::move(figure));
    menu.addAction(ExportMenus::tr("Copy &data"), &view, [kept] { copyTable(figureData(*kept)); });
    menu.addAction(ExportMenus::tr("&Export data…"), &view,
                   [kept, &view] { exportTableThroughDialog(view, figureData(*kept)); });
}

QString saveThroughDialog(QWidget& parent, const QString& title, const std::vector<FileKind>& kinds,
                          const std::function<void(const QString& path)>& write) {
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters.append(QStringLiteral("%1 (*.%2)").arg(kind.name, kind.ending));
    QFileDialog dialog(&parent, ExportMenus::tr("Save as"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().ending);
    dialog.selectFile(suggestedFileName(title));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(
            kinds[static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(filter)))].ending);
    });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    try {
        requireNoProjectAt(path);
        write(path);
    } catch (const InputError& error) {
        showFailure(&parent, ExportMenus::tr("The file was not saved"), QString::fromUtf8(error.what()));
        return {};
    }
    return path;
}

void exportTableThroughDialog(QWidget& parent, const Table& table) {
    saveThroughDialog(parent, table.title,
                      {{ExportMenus::tr("Excel workbook"), "xlsx"}, {ExportMenus::tr("CSV text"), "csv"}},
                      [table](const QString& path) { exportTable(table, path); });
}

} // namespace dashpot::ui
