/**
 * All that is asked of GPP. Its schema moves monthly, so each selects as little as it can, and a
 * mutation selects nothing that waits for a calculation. Every update has its WHERE in its text:
 * without one, GPP changes everything that the account may edit.
 */
export const OPERATIONS = {
  AnyProgram: "query AnyProgram { programs(LIMIT: 1) { matches { id } } }",
  Program: `query Program($programId: ProgramId, $programReference: ProgramReferenceLabel) {
    program(programId: $programId, programReference: $programReference) { id } }`,
  Locate: `query Locate($observationId: ObservationId, $observationReference: ObservationReferenceLabel) {
    observation(observationId: $observationId, observationReference: $observationReference) {
      id program { id } } }`,
  CreateTarget: `mutation CreateTarget($programId: ProgramId!, $SET: TargetPropertiesInput!) {
    made: createTarget(input: { programId: $programId, SET: $SET }) { one: target { id } } }`,
  FindTarget: `query FindTarget($programId: ProgramId!, $marked: NonEmptyString!) {
    found: targets(WHERE: { program: { id: { EQ: $programId } }, name: { EQ: $marked } }) {
      matches { id } } }`,
  NameTarget: `mutation NameTarget($id: TargetId!, $name: NonEmptyString!) {
    updated: updateTargets(input: { WHERE: { id: { EQ: $id } }, SET: { name: $name } }) {
      all: targets { id } } }`,
  DeleteTarget: `mutation DeleteTarget($id: TargetId!) {
    updated: updateTargets(input: { WHERE: { id: { EQ: $id } }, SET: { existence: DELETED } }) {
      all: targets { id } } }`,
  CreateObservation: `mutation CreateObservation($programId: ProgramId!, $SET: ObservationPropertiesInput!) {
    made: createObservation(input: { programId: $programId, SET: $SET }) { one: observation { id } } }`,
  CloneObservation: `mutation CloneObservation($templateId: ObservationId!, $SET: ObservationPropertiesInput!) {
    made: cloneObservation(input: { observationId: $templateId, SET: $SET }) {
      one: newObservation { id } } }`,
  FindObservation: `query FindObservation($programId: ProgramId!, $marked: NonEmptyString!) {
    found: observations(WHERE: { program: { id: { EQ: $programId } }, subtitle: { EQ: $marked } }) {
      matches { id } } }`,
  DeleteObservation: `mutation DeleteObservation($id: ObservationId!) {
    updated: updateObservations(input: { WHERE: { id: { EQ: $id } }, SET: { existence: DELETED } }) {
      all: observations { id } } }`,
  Standing: `query Standing($id: ObservationId!) {
    observation(observationId: $id) { id existence reference { label }
      workflow { calculationState value { state validTransitions validationErrors { code messages } } } }
    tooTriggers(WHERE: { observationId: { EQ: $id } }) { matches { id status resolutionReason } } }`,
  Duration: `query Duration($id: ObservationId!) { observation(observationId: $id) {
    execution { digest { value { estimate { total { total { seconds } } } } } } } }`,
  SetState: `mutation SetState($id: ObservationId!, $state: ObservationWorkflowState!) {
    set: setObservationWorkflowState(input: { observationId: $id, state: $state }) { state } }`,
} as const;

export const INTROSPECTION = `query Introspection { __schema {
  queryType { name } mutationType { name }
  types { name enumValues(includeDeprecated: true) { name } inputFields { ...Input }
    fields(includeDeprecated: true) { name type { ...Named } args { ...Input } } } } }
fragment Input on __InputValue { name defaultValue type { kind ...Named } }
fragment Named on __Type { name ofType { name ofType { name ofType { name ofType { name } } } } }`;
