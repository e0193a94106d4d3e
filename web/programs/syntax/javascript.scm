; JavaScript. tree.ts says what each kind and part means. A later pattern overrules an earlier one.

[(identifier) (shorthand_property_identifier) (shorthand_property_identifier_pattern)] @name
[(property_identifier) (private_property_identifier)] @label
(this) @self
(number) @number
[(string) (template_string)] @string
[(true) (false) (null) (undefined)] @literal

(member_expression object: (_) @_object property: (_) @_property) @member
(subscript_expression object: (_) @_object index: (_) @_index) @index
(call_expression function: (_) @_callee arguments: (_) @_arguments) @call
(new_expression constructor: (_) @_callee arguments: (_) @_arguments) @call
(pair key: (_) @_key value: (_) @_value) @pair
(pair_pattern key: (_) @_key value: (_) @_value) @pair
[(array) (array_pattern)] @list
[(object) (object_pattern)] @record
[(spread_element) (rest_pattern)] @spread
[(parenthesized_expression) (await_expression)] @group
(binary_expression left: (_) @_left operator: _ @_operator right: (_) @_right) @binary
(unary_expression operator: _ @_operator argument: (_) @_operand) @unary

(assignment_expression left: (_) @_target right: (_) @_value) @assignment
(augmented_assignment_expression left: (_) @_target operator: _ @_operator right: (_) @_value) @assignment
(update_expression operator: _ @_operator) @assignment
(update_expression argument: (_) @_target) @assignment
(variable_declarator name: (_) @_target value: (_)? @_value) @declaration
(field_definition property: (_) @_target value: (_)? @_value) @declaration
(assignment_pattern left: (_) @_target right: (_) @_value) @declaration
(object_assignment_pattern left: (_) @_target right: (_) @_value) @declaration
(catch_clause parameter: (_) @_target) @declaration

(function_declaration name: (_) @_name parameters: (_) @_parameters body: (_) @_body) @function
(generator_function_declaration name: (_) @_name parameters: (_) @_parameters body: (_) @_body) @function
(function_expression name: (_)? @_name parameters: (_) @_parameters body: (_) @_body) @function
(generator_function name: (_)? @_name parameters: (_) @_parameters body: (_) @_body) @function
(method_definition name: (_) @_name parameters: (_) @_parameters body: (_) @_body) @function
(arrow_function [parameters: (_) parameter: (_)] @_parameters body: (_) @_body) @function
(class_declaration name: (_) @_name (class_heritage)? @_bases body: (_) @_body) @class
(class name: (_)? @_name (class_heritage)? @_bases body: (_) @_body) @class

(import_statement (import_clause (identifier) @_target @import) source: (_) @_module)
(import_statement (_ (namespace_import (_) @_target) @import) source: (_) @_module)
(import_statement (_ (named_imports (import_specifier (_) @_target .) @import)) source: (_) @_module)

[(for_statement) (while_statement) (do_statement)] @loop
(for_in_statement left: (_) @_target) @loop
(if_statement condition: (_) @_condition consequence: (_) @_body) @if
(switch_statement value: (_) @_condition) @switch
(switch_case value: (_) @_value) @case
[(return_statement) (yield_expression)] @return
(expression_statement) @statement
(statement_block) @block
