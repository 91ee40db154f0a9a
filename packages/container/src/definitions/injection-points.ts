import { DubbeanError } from '@dubbean/types';
import { findAnnotation } from '../annotations/meanings';
import type { RecordedMember } from '../annotations/recorded';
import type { MemberPoint } from './bean';
import type { ClassModel } from './class-reader';
import type { Member, Parameter } from './members';

/** `Component` is what decorators such as `@Service` imply. */
const FOR_BEANS = /^(Component|ConfigurationProperties|Profile|Conditional\w*|Primary|Scope|DependsOn)$/;

export function argumentPoints(parameters: readonly Parameter[]): MemberPoint[] {
  return parameters.map(({ name, type, annotations, location }) => ({
    kind: 'argument',
    member: name,
    type,
    annotations,
    location,
  }));
}

/** On a `@Bean` member, `@Qualifier` is about the bean that it makes. */
export function isInjected({ annotations, kind }: Pick<RecordedMember, 'annotations' | 'kind'>): boolean {
  const isMaker = findAnnotation(annotations, 'Bean') !== undefined;
  if (isMaker && kind === 'method') return false;
  return annotations.some(({ name }) => name === 'Autowired' || name === 'Value' || (name === 'Qualifier' && !isMaker));
}

function misuseOf(member: Member): [what: string, fix: string] | undefined {
  const has = (name: string): boolean => findAnnotation(member.annotations, name) !== undefined;
  if (member.static && (isInjected(member) || has('PostConstruct') || has('PreDestroy') || has('EventListener'))) {
    return ['is static, so it belongs to no bean', 'remove `static`.'];
  }
  if (isInjected(member) && member.kind === 'method' && member.parameters.length === 0) {
    return ['is to be injected but has no parameter', 'add one, or use @PostConstruct().'];
  }
  if (!has('Bean') && member.annotations.some(({ name }) => FOR_BEANS.test(name))) {
    return ['has a decorator that describes a bean, but makes none', 'add @Bean() to it.'];
  }
  const hasDecoratedParameter = member.parameters.some(({ annotations }) =>
    annotations.some(({ name }) => !name.startsWith('?')),
  );
  if (hasDecoratedParameter && !isInjected(member) && !has('Bean')) {
    return ['has a decorated parameter, but nothing calls it', 'add @Autowired() or @Bean() to the method.'];
  }
  return undefined;
}

/** The fields and then the setters of a class. */
export function memberPoints(model: ClassModel, report: (fault: DubbeanError) => void): MemberPoint[] {
  const fields: MemberPoint[] = [];
  const setters: MemberPoint[] = [];
  for (const member of model.members) {
    const { name, annotations, access } = member;
    const location = member.location ?? model.declaration?.location;
    const misuse = misuseOf(member);
    if (misuse)
      report(
        new DubbeanError('MISPLACED_DECORATOR', `${model.name}.${name} ${misuse[0]}.`, { location, fix: misuse[1] }),
      );
    if (misuse || !isInjected(member)) continue;
    if (member.kind === 'field')
      fields.push({ kind: 'field', member: name, type: member.type, annotations, location, access });
    for (const parameter of member.parameters) {
      const accessor = member.kind === 'setter';
      setters.push({
        kind: 'setter',
        member: name,
        parameter: accessor ? name : parameter.name,
        type: parameter.type,
        annotations: [...parameter.annotations, ...annotations],
        location,
        accessor,
        access,
      });
    }
  }
  return setters.length === 0 ? fields : [...fields, ...setters];
}
