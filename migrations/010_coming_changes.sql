-- A change for a later day is a location's row of area_items, with `effective_from` and `holds_from` on that day. The
-- version that holds until then is in location_versions, so nothing has to be written when the day comes.
-- `recounts` has, by duty, the day from which such a change last gave it another count. The empty duty is the location.
ALTER TABLE area_items ADD effective_from date, ADD recounts jsonb;
ALTER TABLE location_versions ADD recounts jsonb;

CREATE INDEX area_items_by_effect ON area_items (area, effective_from) WHERE effective_from IS NOT NULL;
