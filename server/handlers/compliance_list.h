/* Answers with a list that has any number of rows for each location, as pages of JSON or as a file. */
#pragma once

#include "server/areas/location_histories.h"
#include "server/handlers/compliance_query.h"

typedef struct ComplianceList ComplianceList;

typedef struct {
    const char *name, *title;           /* of the file, and of its sheet */
    const char *columns, *date_columns; /* with spaces between */
    WindowPurpose purpose;
    /* Adds the rows of these locations for those days, after compliance_list_next_location for each. */
    void (*add_rows)(ComplianceList *list, const Area *area, LocationHistories histories, DaySpan days);
} ComplianceListKind;

void respond_compliance_list(Request *request, const ComplianceListKind *kind);

void compliance_list_next_location(ComplianceList *list);
/* `row` is a JSON object that is still open. */
void compliance_list_add(ComplianceList *list, GString *row);

/* The members that say whose row it is: `id`, `name`, `duty`, `rule` and any meta. */
void put_rule_members(GString *out, const RuleInForce *rule);
