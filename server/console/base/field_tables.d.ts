// The daemon writes field_tables.js from the tables in api/items, where field_table.h explains each member.
export interface FieldRow {
  key: string;
  type: string;
  required?: boolean;
  least?: number;
  most?: number;
  choices?: string[];
  label?: string;
  section?: string;
  noun?: string;
  term?: string;
  unit_s?: number;
  most_in_form?: number;
  fields?: FieldRow[];
}
export const PROBLEM_FIELDS: FieldRow[];
/** What a column can fill, by the kind of list. */
export const IMPORT_COLUMNS: Record<string, { key: string; label?: string }[]>;
