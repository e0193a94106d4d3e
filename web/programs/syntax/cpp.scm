; C and C++. tree.ts says what each kind and part means. A later pattern overrules an earlier one.

[(identifier) (namespace_identifier)] @name
(type_identifier) @type
(field_identifier) @label
(this) @self
(number_literal) @number
[(string_literal) (char_literal) (system_lib_string)] @string
[(true) (false) (null)] @literal

(field_expression argument: (_) @_object field: (_) @_property) @member
(qualified_identifier scope: (_) @_object name: (_) @_property) @member
(qualified_identifier scope: (_) name: (identifier) @label)
(subscript_expression argument: (_) @_object indices: (_ (_) @_index)) @index
(call_expression function: (_) @_callee arguments: (_) @_arguments) @call
(new_expression type: (_) @_callee arguments: (_)? @_arguments) @call
(compound_literal_expression type: (_) @_callee value: (_) @_arguments) @call
(initializer_list) @list
(init_declarator value: (argument_list) @list)
[(parenthesized_expression) (condition_clause)] @group
(cast_expression type: (_) @_type value: (_) @_operand) @cast
(call_expression function: (primitive_type) @_type arguments: (_ (_) @_operand)) @cast
(binary_expression left: (_) @_left operator: _ @_operator right: (_) @_right) @binary
(unary_expression operator: _ @_operator argument: (_) @_operand) @unary
(pointer_expression operator: _ @_operator argument: (_) @_operand) @unary

(assignment_expression left: (_) @_target operator: _ @_operator right: (_) @_value) @assignment
(update_expression operator: _ @_operator) @assignment
(update_expression argument: (_) @_target) @assignment
(init_declarator declarator: (_) @_target value: (_) @_value) @assignment
(field_initializer (field_identifier) @_target (_ . (_) @_value)) @assignment
(field_initializer (field_identifier) @name)

(declaration type: (_) @_type) @declaration
(field_declaration type: (_) @_type) @declaration
(field_declaration declarator: (_) @_target . default_value: (_) @_value)
(type_definition type: (_) @_type) @alias
(alias_declaration name: (_) @_target type: (_ type: (_) @_type)) @alias
(type_parameter_declaration (type_identifier) @_target) @alias
(enum_specifier name: (_) @_target body: (_)) @alias
(parameter_declaration type: (_) @_type) @declaration
(optional_parameter_declaration type: (_) @_type default_value: (_) @_value) @declaration
(enumerator name: (_) @_target) @declaration
(preproc_def name: (_) @_target value: (_)? @_value) @macro
(pointer_declarator declarator: (_) @_inner) @pointer
(array_declarator declarator: (_) @_inner) @pointer
(reference_declarator (_) @_inner) @reference
(parenthesized_declarator (_) @_inner) @group
(function_declarator declarator: (_) @_inner parameters: (_) @_parameters) @signature

(function_definition type: (_)? @_type declarator: (_) @_name body: (_) @_body) @function
(lambda_expression declarator: (_ parameters: (_) @_parameters)? body: (_) @_body) @function
(preproc_function_def name: (_) @_name parameters: (_) @_parameters value: (_) @_body) @function
(class_specifier name: (_)? @_name (base_class_clause)? @_bases body: (_) @_body) @class
(struct_specifier name: (_)? @_name (base_class_clause)? @_bases body: (_) @_body) @class
(preproc_include path: (_) @_module) @import

[(for_statement) (while_statement) (do_statement) (goto_statement)] @loop
(for_range_loop type: (_) @_type declarator: (_) @_target) @loop
(if_statement condition: (_) @_condition consequence: (_) @_body) @if
(switch_statement condition: (_) @_condition) @switch
(case_statement value: (_) @_value) @case
(return_statement) @return
(expression_statement) @statement
(compound_statement) @block
(namespace_definition name: (_)? @_name body: (_) @_body) @section
(linkage_specification body: (declaration_list) @_body) @section
[(preproc_if) (preproc_ifdef) (preproc_else) (preproc_elif)] @section
(preproc_ifdef name: (_) @label)

; Inside a function, `Point p(x, y);` is parsed as a prototype whose parameters have types x and y.
(compound_statement (declaration (function_declarator (parameter_list
  (parameter_declaration !declarator type: (type_identifier)) @group))))
(compound_statement (declaration (function_declarator (parameter_list
  (parameter_declaration !declarator type: (type_identifier) @name)))))
(case_statement (declaration (function_declarator (parameter_list
  (parameter_declaration !declarator type: (type_identifier)) @group))))
