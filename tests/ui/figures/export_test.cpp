#include "core/io/files.h"
#include "core/model/error.h"
#include "tests/ui_support/driving.h"
#include "tests/ui_support/reports.h"
#include "ui/figures/export/figure_export.h"
#include "ui/figures/export/table_export.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/painting/figure_painter.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QDialog>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using testing::Contains;
using testing::HasSubstr;

Figure exportedFigure() {
    return {"drift < 1/200 <b>",
            Axis::linear("層間変形角", "mm"),
            Axis::stories(3),
            {{"=1+1", storyPoints({1.5, 9, 0.125}), Style::data(1), Series::Kind::MarkedLine}}};
}

Table exportedTable() {
    return {"a/b",
            {{"Name"}, {"変位", "mm"}},
            {{QString("=1+1"), Cell::of(-0.1)}, {QString("a \"b\",\nc"), Cell("1/200", 0.005)}}};
}

TEST(FigureExport, SavesEachKindAtTheChosenSizeWithRealText) {
    const QTemporaryDir folder;
    const FigureSize size{{127, 76.2}, 200};
    for (const char* name : {"f.png", "f.svg", "f.pdf"})
        saveFigure(exportedFigure(), size, folder.filePath(name));

    const QImage picture(folder.filePath("f.png"));
    EXPECT_EQ(picture.size(), QSize(1000, 600));
    EXPECT_EQ(picture.pixelColor(1, 1), Qt::white);

    QXmlStreamReader svg(QByteArray::fromStdString(readFile(folder.filePath("f.svg"))));
    QStringList words;
    while (!svg.atEnd())
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
            words.append(svg.readElementText().trimmed());
    EXPECT_FALSE(svg.hasError());
    EXPECT_THAT(words, Contains("drift < 1/200 <b>"));

    const std::string text = test::pdfLines(folder.filePath("f.pdf")).join(u'\n').toStdString();
    for (const char* wanted : {"drift < 1/200 <b>", "層間変形角 (mm)", "=1+1"})
        EXPECT_THAT(text, HasSubstr(wanted));
    EXPECT_THAT(test::programOutput("pdfinfo", {folder.filePath("f.pdf")}).toStdString(), HasSubstr("360 x 216 pts"));
}

TEST(FigureExport, LargeNumbersMoveTheirPowerOfTenIntoTheUnit) {
    const QTemporaryDir folder;
    saveFigure(Figure{"", Axis::linear("c", "kN"), Axis::linear("y"), {{"", {{0, 0}, {1.4e7, 3.8e-6}}}}}, {},
               folder.filePath("f.pdf"));
    const std::string text = test::pdfLines(folder.filePath("f.pdf")).join(u'\n').toStdString();
    for (const char* wanted : {"0 5 10 15\n", "c (106 kN)", "y (×10−6)"}) // As read back, without superscripts.
        EXPECT_THAT(text, HasSubstr(wanted));
}

TEST(FigureExport, ACurveIsNotFilledWithAnEarlierBrush) {
    QImage picture(400, 300, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setBrush(Qt::black);
    FigurePainter figures(FigureTheme::onPaper());
    const Figure figure = exportedFigure();
    const FigureLayout layout = figures.layOut(figure, picture.size());
    figures.paint(painter, figure, layout);
    EXPECT_GT(picture.pixelColor(layout.toPixel({3.3, 2.2}).toPoint()).lightness(), 200);
}

TEST(FigureExport, TheMenuCopiesAndSaves) {
    const QTemporaryDir folder;
    FigureView view;
    view.setFigure(exportedFigure());
    test::showWindow(view, {400, 300});
    const auto pick = [&](const QString& text) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, {50, 50}, view.mapToGlobal(QPoint(50, 50)));
        QApplication::sendEvent(&view, &event);
        auto& menu = test::find<QMenu>(view);
        for (QAction* action : menu.actions())
            if (action->text().remove(u'&') == text)
                return QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
    };
    pick("Copy figure");
    EXPECT_TRUE(QApplication::clipboard()->mimeData()->hasImage());
    pick("Copy data");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("3\t0.125"));
    test::onNextDialog([&](QWidget& dialog) {
        test::screenshot(dialog, "figure-size");
        test::answerFileDialog(folder.filePath("saved.svg"));
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    pick("Save figure…");
    EXPECT_THAT(readFile(folder.filePath("saved.svg")), HasSubstr("width=\"85"));
}

TEST(FigureExport, ControlCharactersLeaveTheSvgWellFormed) {
    Figure figure = exportedFigure();
    figure.series.front().name = figure.title = QStringLiteral("a\x01z\x1b") + QChar(0) + QChar(0xFFFF);
    QXmlStreamReader xml(figureSvg(figure, {}));
    QString text;
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::Characters)
            text += xml.text();
    EXPECT_FALSE(xml.hasError()) << xml.errorString().toStdString();
    EXPECT_THAT(text.toStdString(), HasSubstr("a z"));
}

TEST(TableExport, WordsStayWordsAndNumbersKeepTheirPrecision) {
    EXPECT_EQ(csvBytes(exportedTable()), "\xEF\xBB\xBFName,変位 (mm)\r\n'=1+1,-0.1\r\n\"a \"\"b\"\",\nc\",0.005\r\n");

    const QTemporaryDir folder;
    exportTable(exportedTable(), folder.filePath("t.xlsx"));
    const QString reader = "import sys, zipfile\n"
                           "book = zipfile.ZipFile(sys.argv[1])\n"
                           "for name in book.namelist():\n"
                           "    if 'sheet1' in name or 'Strings' in name:\n"
                           "        sys.stdout.buffer.write(book.read(name))\n";
    const std::string xml = test::programOutput("python3", {"-c", reader, folder.filePath("t.xlsx")}).toStdString();
    for (const char* wanted : {">=1+1</t>", ">変位 (mm)</t>", "<v>0.005</v>"})
        EXPECT_THAT(xml, HasSubstr(wanted));
    EXPECT_THAT(xml, testing::Not(HasSubstr("<f>")));
}

TEST(TableExport, AFailedWriteNamesTheCauseAndKeepsTheOldFile) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("t.xlsx");
    writeFile(path, "old");
    Table wide;
    wide.columns.resize(20'000);
    EXPECT_THAT([&] { exportTable(wide, path); }, testing::ThrowsMessage<InputError>(HasSubstr("larger than")));
    EXPECT_THAT([&] { saveFigure(exportedFigure(), {}, path); }, testing::ThrowsMessage<InputError>(HasSubstr(".svg")));
    EXPECT_EQ(readFile(path), "old");
    EXPECT_THAT([&] { saveFigure(exportedFigure(), {}, folder.filePath("none/f.png")); },
                testing::ThrowsMessage<InputError>(HasSubstr("none/f.png")));
}

} // namespace
} // namespace dashpot::ui
