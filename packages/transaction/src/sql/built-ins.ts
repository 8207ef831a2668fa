// The words that may stand before a parenthesis in a query that only reads: keywords, types, and common functions of
// PostgreSQL and MySQL. A word that is missing here makes a read count as a write, which is the safe mistake.
import type { Statement } from './statement.js'

const KEYWORDS = `all and any array as between by case cast cube distinct else except exists explain filter from group
  grouping having ilike in index intersect interval is join key lateral like limit materialized not of offset on or over
  partition recursive rollup row select sets some then union using values when where window with against match
  binary bit char character decimal float numeric time timestamp timestamptz varchar varying`

const AGGREGATES = `array_agg avg bit_and bit_or bool_and bool_or count cume_dist dense_rank every first_value group_concat
  json_agg json_arrayagg json_object_agg json_objectagg jsonb_agg jsonb_object_agg lag last_value lead max min mode ntile
  percent_rank percentile_cont percentile_disc rank row_number stddev stddev_pop stddev_samp string_agg sum variance`

const SCALARS = `abs ascii benchmark btrim ceil ceiling char_length chr coalesce concat concat_ws connection_id convert
  current_database current_schema current_setting decode encode exp field find_in_set floor format greatest hex if ifnull
  initcap instr isnull least left length ln locate lower lpad ltrim md5 mod nullif octet_length pg_backend_pid
  pg_sleep position pow power rand random regexp_like regexp_match regexp_matches regexp_replace repeat replace reverse right
  round rpad rtrim sha2 sha256 sign similarity sleep split_part sqrt starts_with strpos substr substring substring_index
  translate trim trunc truncate unaccent unhex upper version width_bucket`

const DATES = `age clock_timestamp convert_tz curdate current_timestamp date date_add date_bin date_format date_part date_sub
  date_trunc datediff day extract from_unixtime hour make_date make_interval month now statement_timestamp timestampdiff
  timezone to_char to_date to_number to_timestamp unix_timestamp utc_timestamp week year`

const STRUCTURES = `array_append array_cat array_length array_position array_remove array_to_json array_to_string cardinality
  generate_series json_array json_array_elements json_array_length json_build_array json_build_object json_contains
  json_extract json_length json_object json_table json_unquote json_value jsonb_array_elements jsonb_array_elements_text
  jsonb_array_length jsonb_build_array jsonb_build_object jsonb_each jsonb_extract_path jsonb_extract_path_text
  jsonb_path_exists jsonb_path_query jsonb_typeof plainto_tsquery row_to_json string_to_array to_json to_jsonb to_tsquery
  to_tsvector ts_headline ts_rank ts_rank_cd unnest websearch_to_tsquery`

/** They change the session alone. */
const SESSION_LOCKS =
  /^(?:pg_(?:try_)?advisory_(?:un)?lock(?:_shared|_all)?|hashtext|get_lock|release_(?:all_)?locks?)$/

const BUILT_INS = new Set([KEYWORDS, AGGREGATES, SCALARS, DATES, STRUCTURES].join(' ').split(/\s+/))

export function callsOnlyBuiltIns(names: Iterable<string>): boolean {
  return [...names].every((name) => BUILT_INS.has(name))
}

/** What its text does not show to be a read counts as a write. A function of the app's own might write. */
export function mayWrite({ effect }: Statement): boolean {
  return effect === 'write' || !callsOnlyBuiltIns(effect.filter((name) => !SESSION_LOCKS.test(name)))
}
