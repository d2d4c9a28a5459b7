// SAC: 70 reals, 40 integers and 192 characters, then the samples. It is binary in either byte order, or text.
#include "core/io/records/detail/binary_formats.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <QtEndian>

namespace dashpot {
namespace {

/// Places among the header's numbers.
enum SacField : std::size_t {
    SacStep = 0,
    SacScale = 3,
    SacInclination = 58,
    SacIntegers = 70,
    SacVersion = 76,
    SacCount = 79,
    SacFileType = 85,
    SacQuantity = 86,
    SacEven = 105,
    SacNumbers = 110
};
constexpr std::size_t sacHeaderBytes = 632;
constexpr double sacUndefined = -12345;

template <typename Number>
Number sacWord(std::string_view bytes, std::size_t index, bool bigEndian) {
    const char* word = bytes.data() + 4 * index;
    return bigEndian ? qFromBigEndian<Number>(word) : qFromLittleEndian<Number>(word);
}

bool isSacVersion(double version) {
    return version == 6 || version == 7;
}

std::string sacName(std::string_view characters, std::size_t at) {
    const std::string_view field = characters.substr(std::min(at, characters.size()), 8);
    const std::string name = excerpt(field.substr(0, field.find('\0')));
    return name == "-12345" ? "" : name;
}

RawRecord sacRecord(NumberText& text, const std::vector<double>& header, std::string_view characters,
                    std::vector<double> values) {
    if ((header[SacFileType] != 1 && header[SacFileType] != sacUndefined) || header[SacEven] == 0)
        throw InputError(text.name(), sentence("this SAC file is not an evenly sampled time series"));
    const std::string code = sacName(characters, 160);
    RawChannel channel{std::string(trimmed(sacName(characters, 0) + ' ' + code)), std::move(values)};
    // The format prescribes nm/s² for accelerations, but few writers keep to that, so the unit is asked for.
    for (const auto& [number, quantity] :
         {std::pair(6, MotionQuantity::Displacement), {7, MotionQuantity::Velocity}, {8, MotionQuantity::Acceleration}})
        if (header[SacQuantity] == number)
            channel.quantity = quantity;
    if (channel.quantity == MotionQuantity::Acceleration)
        channel.possibleUnits = {"1e-09 m/s2"};
    if (!channel.quantity)
        detail::checkSeedChannel(text, code);
    if (header[SacStep] != sacUndefined) // To the digits of single precision, so that 0.01 s is exact.
        channel.dt = parseNumber(fmt::format("{:.7g}", header[SacStep]));
    channel.count = header[SacCount];
    channel.vertical = header[SacInclination] == 0 || header[SacInclination] == 180;
    if (const double scale = header[SacScale]; scale != sacUndefined && scale != 1 && scale != 0)
        text.warn(sentence("the header names a scale factor of {:g}, which was not applied", scale));
    RawRecord record{"SAC"};
    record.channels.push_back(std::move(channel));
    return record;
}

} // namespace

bool detail::isBinarySac(std::string_view bytes) {
    return bytes.size() >= sacHeaderBytes &&
           (isSacVersion(sacWord<qint32>(bytes, SacVersion, false)) ||
            isSacVersion(sacWord<qint32>(bytes, SacVersion, true))) &&
           (bytes.substr(440, 192).find("-12345") != std::string_view::npos ||
            bytes.substr(0, 440).find("\xC7\xCF\xFF\xFF") != std::string_view::npos ||
            bytes.substr(0, 440).find("\xFF\xFF\xCF\xC7") != std::string_view::npos ||
            bytes.size() == sacHeaderBytes + std::size_t{4} * sacWord<quint32>(bytes, SacCount, false) ||
            bytes.size() == sacHeaderBytes + std::size_t{4} * sacWord<quint32>(bytes, SacCount, true));
}

RawRecord detail::readBinarySac(NumberText& text, std::string_view bytes) {
    const bool bigEndian = isSacVersion(sacWord<qint32>(bytes, SacVersion, true));
    std::vector<double> header(SacNumbers);
    for (std::size_t i = 0; i < header.size(); ++i)
        header[i] = i < SacIntegers ? static_cast<double>(sacWord<float>(bytes, i, bigEndian))
                                    : static_cast<double>(sacWord<qint32>(bytes, i, bigEndian));
    const std::string_view body = bytes.substr(sacHeaderBytes);
    const std::size_t count = std::min(body.size() / 4, static_cast<std::size_t>(std::max(header[SacCount], 0.0)));
    if (count > limits::samples)
        throw tooManySamples(text.name());
    if (header[SacVersion] == 6 && body.size() / 4 > count) // Version 7 has a footer.
        text.warn(sentence("the {} bytes after the last sample were ignored", body.size() - 4 * count));
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i)
        values[i] = sacWord<float>(body, i, bigEndian);
    return sacRecord(text, header, bytes.substr(4 * SacNumbers, 192), std::move(values));
}

std::optional<RawRecord> readSacText(NumberText& text) {
    if (!hasMatch(text.head(), "-12345"))
        return std::nullopt;
    LineCursor cursor = text.start();
    std::vector<double> header;
    while (header.size() < SacNumbers) {
        const std::optional<TextLine> line = cursor.next();
        const auto numbers = line ? text.numbersOf(line->text) : std::nullopt;
        if (!numbers || numbers->size() != 5)
            return std::nullopt;
        header.insert(header.end(), numbers->begin(), numbers->end());
    }
    if (!isSacVersion(header[SacVersion]) || !text.revises())
        return std::nullopt;
    std::string characters;
    for (std::size_t row = 1; row <= 8; ++row) {
        characters += cursor.next().value_or(TextLine{}).text.substr(0, 24);
        characters.resize(24 * row, ' ');
    }
    return sacRecord(text, header, characters, text.readToEnd(cursor).values);
}

} // namespace dashpot
