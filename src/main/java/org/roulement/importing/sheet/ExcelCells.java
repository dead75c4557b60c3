package org.roulement.importing.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.jspecify.annotations.Nullable;

/** Excel's numbers, fills and comments as text. A date takes its ISO form, whatever its format shows. */
final class ExcelCells {
    private ExcelCells() {}

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String number(double value, @Nullable CellStyle style, boolean from1904) {
        String format = style == null ? null : style.getDataFormatString();
        if (style == null || format == null || value < 0 || !DateUtil.isADateFormat(style.getDataFormat(), format)) {
            return number(value);
        }
        String fields = format.replaceAll("\\[\\$[^]]*]|\"[^\"]*\"|\\\\.", "").toLowerCase(Locale.ROOT);
        // A small number in such a format is a time, a sum of hours, or a day's number in the week or the month.
        if (value < 1_000) {
            if (fields.matches("d{3,4}(;@)?")) {
                return DayOfWeek.SATURDAY.plus((long) value).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
            }
            long minutes = Math.round(value * 24 * 60);
            return fields.matches("dd?(;@)?") ? number(value) : clock(minutes);
        }
        LocalDateTime moment =
                DateUtil.getLocalDateTime(value, from1904).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return moment(moment);
    }

    static String clock(long minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    static String moment(LocalDateTime moment) {
        return moment.toLocalDate()
                + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
    }

    static String colour(CellStyle style) {
        if (style.getFillPattern() == FillPatternType.NO_FILL) {
            return "";
        }
        if (style.getFillForegroundColorColor() instanceof XSSFColor colour) {
            byte[] rgb = colour.hasTint() ? colour.getRGBWithTint() : colour.getRGB();
            return rgb == null ? "" : hex(rgb[0], rgb[1], rgb[2]);
        }
        if (style.getFillForegroundColorColor() instanceof HSSFColor colour) {
            short[] rgb = colour.getTriplet();
            return hex(rgb[0], rgb[1], rgb[2]);
        }
        return "";
    }

    private static String hex(int red, int green, int blue) {
        return String.format(Locale.ROOT, "#%02x%02x%02x", red & 255, green & 255, blue & 255);
    }

    /** Without the author's name, which Excel puts first. */
    static String comment(Comment comment) {
        String text = comment.getString() == null ? "" : comment.getString().getString();
        String signature = comment.getAuthor() + ":";
        return text.startsWith(signature) ? text.substring(signature.length()) : text;
    }
}
