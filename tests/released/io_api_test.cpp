// What core/io offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/io/catalog_file.h"
#include "core/io/earthquake_files.h"
#include "core/io/files.h"
#include "core/io/opensees_script.h"
#include "core/io/project/json_reader.h"
#include "core/io/project/json_text.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/io/records/header_facts.h"
#include "core/io/records/record_checks.h"
#include "core/io/records/record_file.h"
#include "core/io/records/record_format.h"
#include "core/io/records/time_column.h"
#include "core/io/records/value_layout.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/spectra/spectrum_table.h"
#include "core/io/spectra/stated_damping.h"
#include "core/io/stories/story_columns.h"
#include "core/io/stories/story_import.h"
#include "core/io/study_files.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/file_options.h"
#include "core/io/text/free_header.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/lines.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/motion_unit.h"
#include "core/io/text/number_line.h"
#include "core/io/text/number_text.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"
#include "core/io/text/workbook.h"
#include "core/io/workbook_zip.h"
#include "core/io/zip.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Io) {
    using namespace dashpot::test::released;
    fields<std::vector<CatalogDevice>, std::vector<std::string>>(&CatalogFile::devices, &CatalogFile::warnings);
    function<CatalogFile(const std::string&, std::string_view, const Parameters&)>(&readCatalog);
    method<const std::string&() const>(&MissingAnswer::question);
    method<const std::vector<std::string>&() const>(&MissingAnswer::choices);
    method<InputError() const>(&MissingAnswer::onCommandLine);
    fields<ImportedFile, EarthquakeFile::Kind, std::string, std::optional<double>, bool>(
        &EarthquakeFile::file, &EarthquakeFile::kind, &EarthquakeFile::unreadable, &EarthquakeFile::reportScale,
        &EarthquakeFile::reportVertical);
    enumerators({EarthquakeFile::Kind::ByContent, EarthquakeFile::Kind::Record, EarthquakeFile::Kind::Spectrum});
    function<std::vector<EarthquakeFile>(const QStringList&, const Task&)>(&gatherEarthquakeFiles);
    fields<Hazard, std::string, std::string, double, bool>(&EarthquakeChannel::hazard, &EarthquakeChannel::label,
                                                           &EarthquakeChannel::unit, &EarthquakeChannel::peak,
                                                           &EarthquakeChannel::vertical);
    fields<bool, std::string, std::vector<EarthquakeChannel>, std::vector<std::string>, std::vector<std::string>,
           std::optional<MissingAnswer>, std::string>(&EarthquakeReading::spectrum, &EarthquakeReading::format,
                                                      &EarthquakeReading::channels, &EarthquakeReading::columns,
                                                      &EarthquakeReading::warnings, &EarthquakeReading::question,
                                                      &EarthquakeReading::refusal);
    function<EarthquakeReading(const EarthquakeFile&)>(&readEarthquake);
    function<std::string(const QString&)>(&readFile);
    function<void(const QString&, std::string_view)>(&writeFile);
    fields<std::string, std::vector<std::string>>(&OpenSeesScript::text, &OpenSeesScript::warnings);
    function<OpenSeesScript(const Project&, const Layout&, const Hazard&, HazardCache&, const Task&)>(&openSeesScript);
    function<JsonReader(std::string_view, JsonReader::FileSource)>(&JsonReader::parse);
    method<std::optional<JsonReader>(const std::string&) const, JsonReader>(&JsonReader::find);
    method<bool(const std::string&) const, JsonReader>(&JsonReader::has);
    method<void(const std::string&, double&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, std::optional<double>&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, std::size_t&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, bool&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, std::string&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, std::vector<double>&) const, JsonReader>(&JsonReader::read);
    method<void(const std::string&, std::vector<std::string>&) const, JsonReader>(&JsonReader::read);
    method<ImportedFile(const std::vector<std::string>&) const, JsonReader>(&JsonReader::importedFile);
    method<double() const, JsonReader>(&JsonReader::number);
    method<std::uint64_t() const, JsonReader>(&JsonReader::wholeNumber);
    method<std::size_t() const, JsonReader>(&JsonReader::index);
    method<bool() const, JsonReader>(&JsonReader::flag);
    method<std::string() const, JsonReader>(&JsonReader::text);
    method<std::vector<double>() const, JsonReader>(&JsonReader::numbers);
    method<Parameter() const, JsonReader>(&JsonReader::parameter);
    method<std::vector<JsonReader>(const std::string&, std::size_t) const, JsonReader>(&JsonReader::list);
    method<std::size_t(const std::vector<std::string>&) const, JsonReader>(&JsonReader::oneOf);
    method<const Json&() const, JsonReader>(&JsonReader::json);
    method<std::string() const, JsonReader>(&JsonReader::place);
    method<JsonReader(const std::string&) const, JsonReader>(&JsonReader::called);
    method<void(const std::string&) const, JsonReader>(&JsonReader::fail);
    method<void(const std::string&) const, JsonReader>(&JsonReader::warn);
    method<std::vector<std::string>() const, JsonReader>(&JsonReader::warnings);
    function<Json(std::string_view)>(&parseJson);
    function<std::string(const Json&)>(&formatJson);
    fields<Project, std::vector<std::string>, std::vector<QString>>(&LoadedProject::project, &LoadedProject::warnings,
                                                                    &LoadedProject::linkedFiles);
    function<LoadedProject(const QString&)>(&loadProject);
    function<LoadedProject(std::string_view)>(&loadProjectFromBytes);
    function<void(const Project&, const QString&)>(&saveProject);
    function<std::string(const Project&)>(&projectArchive);
    fields<std::string, std::shared_ptr<const std::string>>(&Attachments::File::path, &Attachments::File::bytes);
    method<void(Json&, const ImportedFile&)>(&Attachments::add);
    method<const std::vector<Attachments::File>&() const>(&Attachments::files);
    fields<std::string, void (*)(const JsonReader&, Project&), Json (*)(const Project&, Attachments&), int>(
        &ProjectSection::key, &ProjectSection::read, &ProjectSection::write, &ProjectSection::order);
    function<std::vector<ProjectSection>()>(&projectSections);
    function<void(Json&, const Parameters&)>(&writeParameters);
    function<Json(const std::vector<Damper>&)>(&dampersJson);
    enumerators({MotionQuantity::Acceleration, MotionQuantity::Velocity, MotionQuantity::Displacement});
    fields<std::string, MotionQuantity, double>(&MotionUnit::name, &MotionUnit::quantity, &MotionUnit::toSi);
    function<std::vector<std::string>(MotionQuantity)>(&motionUnitNames);
    function<std::vector<std::string>()>(&motionUnitNames);
    function<std::optional<MotionUnit>(std::string_view)>(&parseMotionUnit);
    function<MotionUnit(const std::string&, const std::string&)>(&motionUnitNamed);
    fields<MotionUnit, std::string>(&UnitMention::unit, &UnitMention::value);
    function<std::vector<UnitMention>(std::string_view)>(&unitsMentioned);
    function<std::string(MotionQuantity)>(&quantityName);
    enumerators({DecimalMark::Point, DecimalMark::Comma});
    function<std::optional<double>(std::string_view, DecimalMark)>(&parseNumber);
    function<std::optional<double>(std::string_view&)>(&takeNumber);
    method<std::string(const std::string&) const>(&FileOptions::text);
    method<std::string(const std::string&, const std::vector<std::string>&) const>(&FileOptions::choice);
    method<std::optional<double>(const std::string&, double, double) const>(&FileOptions::number);
    method<std::optional<std::size_t>(const std::string&, std::size_t, std::size_t) const>(&FileOptions::wholeNumber);
    method<std::optional<MotionUnit>() const>(&FileOptions::unit);
    method<std::optional<DecimalMark>() const>(&FileOptions::decimal);
    method<std::optional<std::size_t>(std::size_t) const>(&FileOptions::channel);
    fields<std::string_view, std::size_t>(&TextLine::text, &TextLine::number);
    method<std::optional<TextLine>()>(&LineCursor::next);
    method<std::optional<TextLine>() const>(&LineCursor::peek);
    method<void(std::size_t)>(&LineCursor::skipThrough);
    function<bool(char)>(&LineCursor::isFiller);
    fields<NumberStyle::Comma, bool>(&NumberStyle::comma, &NumberStyle::quotedCells);
    enumerators({NumberStyle::Comma::Separator, NumberStyle::Comma::Decimal, NumberStyle::Comma::Thousands});
    function<std::optional<NumberStyle>(std::string_view, std::optional<DecimalMark>)>(&detectNumberStyle);
    function<bool(std::string_view, NumberStyle, std::size_t, std::size_t, std::vector<double>&)>(&appendNumbers);
    fields<std::vector<double>, std::size_t, std::size_t, std::size_t, bool, LineCursor>(
        &NumberBlock::values, &NumberBlock::lines, &NumberBlock::perLine, &NumberBlock::oddLine,
        &NumberBlock::onlyLastIsShort, &NumberBlock::start);
    method<std::vector<double>(std::size_t) const>(&NumberBlock::column);
    fields<std::size_t, bool, bool>(&BlockLayout::width, &BlockLayout::cardNumbers, &BlockLayout::oneSeries);
    method<const std::string&() const>(&NumberText::name);
    method<const FileOptions&() const>(&NumberText::options);
    method<LineCursor() const>(&NumberText::start);
    method<const std::string&() const>(&NumberText::head);
    method<std::string(std::string_view) const>(&NumberText::plain);
    method<std::vector<TextLine>(LineCursor&, const std::string&) const>(&NumberText::linesThrough);
    method<std::string(const std::vector<TextLine>&) const>(&NumberText::plain);
    method<std::optional<std::vector<double>>(std::string_view, std::size_t) const>(&NumberText::numbersOf);
    method<NumberBlock(LineCursor&, BlockLayout) const>(&NumberText::readBlock);
    method<NumberBlock(LineCursor, BlockLayout)>(&NumberText::readToEnd);
    method<std::size_t(const NumberBlock&, std::size_t) const>(&NumberText::lineOf);
    method<std::string(std::size_t) const>(&NumberText::place);
    method<InputError(const TextLine&) const>(&NumberText::notANumber);
    method<void(const std::string&)>(&NumberText::warn);
    method<const std::vector<std::string>&() const>(&NumberText::warnings);
    function<InputError(const std::string&)>(&tooManySamples);
    function<bool(std::string_view)>(&isCommentLine);
    function<bool(std::string_view)>(&holdsFailedValue);
    function<std::string(std::string_view)>(&titleOf);
    fields<std::vector<TextLine>, std::vector<TextLine>, LineCursor>(&FreeHeader::lines, &FreeHeader::doubtful,
                                                                     &FreeHeader::body);
    function<FreeHeader(const NumberText&)>(&findFreeHeader);
    function<std::string(const TextLine&)>(&doubtfulLineWarning);
    function<std::vector<std::string>(const std::vector<TextLine>&, std::size_t)>(&columnHeadings);
    fields<std::size_t, int>(&FortranFormat::width, &FortranFormat::decimals);
    function<std::optional<FortranFormat>(std::string_view)>(&statedFormat);
    fields<double, double, std::optional<MotionUnit>>(&StatedPeak::value, &StatedPeak::rounding, &StatedPeak::unit);
    fields<std::string, std::vector<double>, std::optional<MotionQuantity>, std::optional<MotionUnit>,
           std::optional<double>, std::optional<double>, std::optional<StatedPeak>, std::optional<double>>(
        &RawChannel::name, &RawChannel::values, &RawChannel::quantity, &RawChannel::unit, &RawChannel::dt,
        &RawChannel::count, &RawChannel::peak, &RawChannel::start);
    fields<std::string, std::vector<RawChannel>>(&RawRecord::format, &RawRecord::channels);
    function<std::optional<RawRecord>(NumberText&)>(&readAfad);
    function<std::optional<RawRecord>(NumberText&)>(&readCosmos);
    function<std::optional<RawRecord>(NumberText&)>(&readCsmip);
    function<std::optional<RawRecord>(NumberText&)>(&readEsm);
    function<std::optional<RawRecord>(NumberText&)>(&readGeoNet);
    function<std::optional<RawRecord>(NumberText&)>(&readItaca);
    function<std::optional<RawRecord>(NumberText&)>(&readJmaCsv);
    function<std::optional<RawRecord>(NumberText&)>(&readKnet);
    function<std::optional<RawRecord>(NumberText&)>(&readPeer);
    function<std::optional<RawRecord>(NumberText&)>(&readUsgsSmc);
    function<RawRecord(NumberText&)>(&readFreeForm);
    function<std::optional<double>(std::string_view, const std::string&)>(&statedNumber);
    function<std::optional<StatedPeak>(std::string_view, const std::string&)>(&statedPeak);
    function<std::optional<MotionUnit>(std::string_view)>(&statedUnit);
    function<std::optional<MotionQuantity>(std::string_view)>(&statedQuantity);
    function<std::string(const NumberText&, const std::vector<TextLine>&, const std::string&)>(&statedText);
    function<std::vector<RawChannel>(const NumberText&, const NumberBlock&, const std::vector<std::string>&)>(
        &channelsByColumn);
    function<void(const NumberText&, const NumberBlock&)>(&requireFullLines);
    function<InputError(const NumberText&, const std::string&, const std::string&)>(&incompleteHeader);
    fields<RawChannel, std::optional<MotionQuantity>, bool, std::optional<FortranFormat>, std::optional<double>>(
        &HeaderFacts::stated, &HeaderFacts::named, &HeaderFacts::stepUnlabelled, &HeaderFacts::format,
        &HeaderFacts::scaleFactor);
    function<HeaderFacts(const std::string&, std::size_t)>(&readHeaderFacts);
    fields<std::string, MotionQuantity, std::string, double, std::vector<double>, std::optional<double>>(
        &RecordChannel::name, &RecordChannel::quantity, &RecordChannel::unit, &RecordChannel::dt,
        &RecordChannel::values, &RecordChannel::start);
    fields<std::string, std::vector<RecordChannel>, std::vector<std::string>>(
        &RecordFile::format, &RecordFile::channels, &RecordFile::warnings);
    function<std::vector<std::string>()>(&recordOptionKeys);
    function<RecordFile(const ImportedFile&)>(&readRecordFile);
    function<void(const RecordChannel&, const std::string&)>(&requireAcceleration);
    function<bool(const RecordFile&, std::size_t, const std::string&)>(&isVertical);
    function<std::vector<std::string>(const RecordFile&, std::size_t, const std::string&)>(&warningsOfChannel);
    function<RecordHazard(ImportedFile)>(&loadRecord);
    function<RecordChannel(NumberText&, RawChannel, const std::string&)>(&settleChannel);
    function<bool(const std::vector<double>&)>(&looksLikeTimes);
    function<void(NumberText&, const std::vector<double>&, const std::function<std::size_t(std::size_t)>&,
                  std::vector<RawChannel>&)>(&applyTimes);
    function<std::optional<double>(const NumberText&)>(&askedStep);
    fields<std::vector<std::string>, bool, std::optional<double>>(&LayoutHints::headings, &LayoutHints::hasFormat,
                                                                  &LayoutHints::count);
    fields<std::vector<RawChannel>, bool>(&ArrangedValues::channels, &ArrangedValues::alongRows);
    function<ArrangedValues(NumberText&, NumberBlock, const LayoutHints&)>(&arrangeValues);
    fields<std::string, std::string, std::optional<double>, std::vector<SpectrumPoint>>(
        &SpectrumChannel::name, &SpectrumChannel::unit, &SpectrumChannel::damping, &SpectrumChannel::points);
    fields<std::string, std::vector<SpectrumChannel>, std::size_t, std::vector<std::string>>(
        &SpectrumFile::format, &SpectrumFile::channels, &SpectrumFile::chosen, &SpectrumFile::warnings);
    function<std::vector<std::string>()>(&spectrumOptionKeys);
    function<bool(const ImportedFile&)>(&holdsSpectrum);
    function<SpectrumFile(const ImportedFile&)>(&readSpectrumFile);
    function<SpectrumHazard(ImportedFile, const std::string&)>(&loadSpectrum);
    fields<std::vector<std::string>, NumberBlock>(&SpectrumTable::headings, &SpectrumTable::block);
    fields<std::string, std::string, std::vector<SpectrumTable>>(&SpectrumTables::format, &SpectrumTables::header,
                                                                 &SpectrumTables::tables);
    function<SpectrumTables(NumberText&)>(&readSpectrumTables);
    function<bool(const NumberText&, const std::vector<std::string>&)>(&announcesSpectrum);
    function<std::optional<double>(const std::string&, bool)>(&statedDamping);
    function<bool(const std::vector<std::string>&)>(&headsFractiles);
    function<bool(const std::string&, const std::string&)>(&mayNotBeDamping);
    enumerators({StoryColumn::Ignored, StoryColumn::Story, StoryColumn::Mass, StoryColumn::Weight,
                 StoryColumn::Stiffness, StoryColumn::Height, StoryColumn::Elevation, StoryColumn::YieldForce,
                 StoryColumn::PostYieldRatio});
    fields<StoryColumn, std::string>(&ColumnUse::holds, &ColumnUse::unit);
    function<const std::vector<std::string>&()>(&storyColumnKeys);
    function<std::vector<std::string>(StoryColumn)>(&columnUnits);
    function<std::string(StoryColumn, std::string_view)>(&columnUnitNamed);
    function<std::optional<double>(const ColumnUse&)>(&columnFactor);
    function<ColumnUse(std::string_view)>(&useOfHeading);
    fields<std::size_t, std::vector<std::string>>(&CellRow::line, &CellRow::cells);
    fields<std::vector<CellRow>, DecimalMark, std::vector<std::string>, std::vector<std::string>>(
        &CellTable::rows, &CellTable::decimal, &CellTable::sheets, &CellTable::warnings);
    method<std::size_t() const>(&CellTable::columns);
    method<std::optional<double>(std::size_t, std::size_t) const>(&CellTable::number);
    method<double(std::size_t, std::size_t) const>(&CellTable::requireNumber);
    function<CellTable(const std::string&, std::string_view, const Parameters&)>(&readCellTable);
    enumerators({StoryOrder::BottomUp, StoryOrder::TopDown});
    fields<std::size_t, std::vector<std::string>, std::vector<ColumnUse>, std::optional<StoryOrder>,
           std::optional<double>>(&StoryMapping::firstRow, &StoryMapping::headings, &StoryMapping::columns,
                                  &StoryMapping::order, &StoryMapping::height);
    function<StoryMapping(const CellTable&)>(&guessStoryMapping);
    function<bool(const ImportedFile&)>(&holdsStories);
    fields<std::vector<Story>, std::vector<std::size_t>, StoryOrder, double, std::vector<std::string>>(
        &ImportedStories::stories, &ImportedStories::rows, &ImportedStories::order, &ImportedStories::period,
        &ImportedStories::warnings);
    function<ImportedStories(const std::string&, const CellTable&, const StoryMapping&)>(&importStories);
    function<double(const std::vector<Story>&)>(&estimatedPeriod);
    function<void(Project&, const std::vector<Story>&)>(&replaceStories);
    function<MeasuredSignal(ImportedFile)>(&loadMeasuredSignal);
    function<std::vector<std::string>()>(&floorForceOptionKeys);
    function<ImportedFloorForces(ImportedFile)>(&loadFloorForces);
    fields<std::string, std::string>(&DecodedText::text, &DecodedText::encoding);
    function<std::vector<std::string>()>(&encodingNames);
    function<DecodedText(std::string_view, const std::string&)>(&decodeText);
    function<std::string(std::string)>(&narrowed);
    function<std::string(std::string_view)>(&folded);
    function<std::string_view(std::string_view)>(&trimmed);
    function<std::string(std::string_view)>(&excerpt);
    function<std::vector<std::string>(std::string_view&, char, std::size_t)>(&takeRow);
    function<bool(const std::string&)>(&headsTimes);
    function<std::string(const std::string&)>(&axisOfHeading);
    function<void(const std::string&, std::string&, std::vector<std::string>&)>(&tidyHeadedTable);
    function<double(std::string_view)>(&secondsPerUnit);
    function<double(std::string_view)>(&hertzPerUnit);
    function<bool(std::string_view)>(&namesMultiplier);
    function<bool(std::string_view)>(&namesSum);
    function<Captures(std::string_view, const std::string&)>(&firstMatch);
    function<std::vector<Captures>(std::string_view, const std::string&)>(&allMatches);
    function<bool(std::string_view, const std::string&)>(&hasMatch);
    function<std::string(std::string_view, const std::string&, const char*)>(&withMatchesReplaced);
    fields<std::string, std::string>(&ZipEntry::name, &ZipEntry::bytes);
    function<bool(std::string_view)>(&isZip);
    function<std::vector<ZipEntry>(std::string_view)>(&readZip);
    function<std::string(const std::vector<ZipEntry>&)>(&writeZip);
    fields<std::string, std::vector<std::string>>(&SheetText::text, &SheetText::sheets);
    function<bool(const std::vector<ZipEntry>&)>(&isWorkbook);
    function<SheetText(const std::string&, std::string_view, const FileOptions&, std::vector<std::string>&)>(
        &textOrSheet);
}

} // namespace dashpot
