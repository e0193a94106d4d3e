; Python. tree.ts says what each kind and part means. A later pattern overrules an earlier one.

(identifier) @name
((identifier) @self (#any-of? @self "self" "cls"))
[(integer) (float)] @number
(string) @string
[(true) (false) (none)] @literal

(attribute object: (_) @_object attribute: (_) @_property) @member
(attribute attribute: (_) @label)
(subscript value: (_) @_object . subscript: (_) @_index) @index
(call function: (_) @_callee arguments: (_) @_arguments) @call
(keyword_argument name: (_) @_key value: (_) @_value) @pair
(keyword_argument name: (_) @label)
(pair key: (_) @_key value: (_) @_value) @pair
[(tuple) (list) (expression_list) (pattern_list) (tuple_pattern) (list_pattern)] @list
(dictionary) @record
[(list_splat) (list_splat_pattern) (dictionary_splat_pattern)] @spread
[(parenthesized_expression) (case_pattern)] @group
(binary_operator left: (_) @_left operator: _ @_operator right: (_) @_right) @binary
(boolean_operator left: (_) @_left operator: _ @_operator right: (_) @_right) @binary
(comparison_operator . (_) @_left . operators: _ @_operator . (_) @_right) @binary
(unary_operator operator: _ @_operator argument: (_) @_operand) @unary
(not_operator "not" @_operator argument: (_) @_operand) @unary

(assignment left: (_) @_target right: (_)? @_value) @assignment
(augmented_assignment left: (_) @_target operator: _ @_operator right: (_) @_value) @assignment
(named_expression name: (_) @_target value: (_) @_value) @assignment
(as_pattern alias: (_ (_) @_target)) @assignment
[(global_statement) (nonlocal_statement)] @global

(default_parameter name: (_) @_target value: (_) @_value) @declaration
(typed_default_parameter name: (_) @_target type: (_) @_type value: (_) @_value) @declaration
(typed_parameter . (_) @_target type: (_) @_type) @declaration
(function_definition name: (_) @_name parameters: (_) @_parameters body: (_) @_body) @function
(lambda parameters: (_)? @_parameters body: (_) @_body) @function
(class_definition name: (_) @_name superclasses: (_)? @_bases body: (_) @_body) @class

(dotted_name (identifier) @label)
(import_statement name: (dotted_name . (_) @_target) @_module @import)
(import_statement name: (aliased_import name: (_) @_module alias: (_) @_target) @import)
(import_from_statement module_name: (_) @_module name: (dotted_name (_) @_target) @import)
(import_from_statement module_name: (_) @_module name: (aliased_import alias: (_) @_target) @import)
(import_from_statement module_name: (_) @_module (wildcard_import) @import)

(while_statement) @loop
(for_statement left: (_) @_target) @loop
(_ (for_in_clause left: (_) @_target)) @loop
(_ (for_in_clause left: (_) @_target) @assignment)
(if_statement condition: (_) @_condition consequence: (_) @_body) @if
(match_statement subject: (_) @_condition) @switch
(case_clause . (_) @_value) @case
[(return_statement) (yield)] @return
(expression_statement) @statement
(block) @block
(if_statement
  condition: (comparison_operator . (identifier) @_left) @_condition
  consequence: (_) @_body
  (#eq? @_left "__name__")) @section
