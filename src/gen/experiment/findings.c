#include "gen/experiment/findings.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

Findings findings_new(void)
{
    return (Findings){.results = cJSON_CreateObject()};
}

void findings_free(Findings *findings)
{
    for (int i = 0; i < findings->curve_count; i++)
        free(findings->curves[i].values);
    for (int i = 0; i < findings->output_file_count; i++) {
        free(findings->output_files[i].diagram.cells);
        level_free(findings->output_files[i].level);
        free(findings->output_files[i].text);
    }
    free(findings->output_files);
    cJSON_Delete(findings->results);
    *findings = (Findings){0};
}

void findings_plot(Findings *findings, const char *curve, double value)
{
    int index = 0;
    while (index < findings->curve_count && strcmp(findings->curves[index].name, curve) != 0)
        index++;
    if (index == MOST_CURVES)
        return;
    Curve *line = &findings->curves[index];
    if (index == findings->curve_count) {
        text_print(line->name, sizeof line->name, "%s", curve);
        findings->curve_count++;
    }
    line->values = memory_reserve(line->values, &line->capacity, line->count + 1, sizeof value);
    line->values[line->count++] = value;
}

static OutputFile *add_output_file(Findings *findings, const char *name)
{
    findings->output_files = memory_reserve(findings->output_files, &findings->output_file_capacity,
                                            findings->output_file_count + 1, sizeof(OutputFile));
    OutputFile *output_file = &findings->output_files[findings->output_file_count++];
    text_print(output_file->name, sizeof output_file->name, "%s", name);
    return output_file;
}

DiagramCell *findings_add_diagram(Findings *findings, const char *name, int width, int height)
{
    OutputFile *output_file = add_output_file(findings, name);
    output_file->diagram = (Diagram){width, height, memory_new((size_t)width * height, sizeof(DiagramCell))};
    return output_file->diagram.cells;
}

void findings_add_level(Findings *findings, const char *name, Level *level)
{
    add_output_file(findings, name)->level = level;
}

void findings_add_text(Findings *findings, const char *name, char *text)
{
    add_output_file(findings, name)->text = text;
}
