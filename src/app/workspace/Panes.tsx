import { useSyncExternalStore, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { Boundary } from '../shell/Boundary';
import type { Activity, Pane } from './activity';

interface Props {
  readonly activity: Activity;
  readonly panes: Partial<Record<Pane, ReactNode>>;
  readonly toolbar: ReactNode;
}

const TITLES: Record<Pane, string> = {
  task: 'Task',
  code: 'Code',
  feedback: 'Feedback',
  repl: 'REPL',
  steps: 'Steps',
};

const narrow = matchMedia('(width < 900px)');

function onWidthChange(listener: () => void): () => void {
  narrow.addEventListener('change', listener);
  return () => narrow.removeEventListener('change', listener);
}

/** Hidden panes stay mounted, so that the editor keeps its history and the REPL its draft. */
function Tabs({
  activity,
  panes,
  names,
  shown,
}: Omit<Props, 'toolbar'> & { names: Pane[]; shown: Pane }): ReactNode {
  return (
    <>
      <div className="tabs" role="group" aria-label="Panes">
        {names.map((name) => (
          <button key={name} aria-pressed={name === shown} onClick={() => activity.show(name)}>
            {TITLES[name]}
          </button>
        ))}
      </div>
      {names.map((name) => (
        <div key={name} className="pane" hidden={name !== shown}>
          <Boundary>{panes[name]}</Boundary>
        </div>
      ))}
    </>
  );
}

/** Side by side where there is room, and as tabs on a phone. */
export function Panes({ activity, panes, toolbar }: Props): ReactNode {
  const isNarrow = useSyncExternalStore(onWidthChange, () => narrow.matches);
  const pane = useStore(activity.store, (state) => state.pane);
  const lowerPane = useStore(activity.store, (state) => state.lowerPane);
  const framed = (name: Pane): ReactNode => (
    <div className="pane">
      <Boundary>{panes[name]}</Boundary>
    </div>
  );
  if (isNarrow) {
    const names = (Object.keys(TITLES) as Pane[]).filter((name) => panes[name] !== undefined);
    return (
      <div className="workspace pane">
        <Tabs activity={activity} panes={panes} names={names} shown={pane} />
        {toolbar}
      </div>
    );
  }
  return (
    <Group className="workspace" orientation="horizontal">
      {panes.task && (
        <Panel id="task" defaultSize="27%" minSize={220}>
          {framed('task')}
        </Panel>
      )}
      {panes.task && <Separator className="separator" aria-label="Width of the task" />}
      <Panel id="middle" minSize={360}>
        <Group orientation="vertical">
          <Panel id="code" defaultSize={panes.task ? '43%' : '58%'} minSize={130}>
            <div className="pane">
              {framed('code')}
              {toolbar}
            </div>
          </Panel>
          <Separator className="separator" aria-label="Height of the editor" />
          <Panel id="lower" minSize={110}>
            <div className="pane">
              <Tabs
                activity={activity}
                panes={panes}
                names={['feedback', 'repl']}
                shown={lowerPane}
              />
            </div>
          </Panel>
        </Group>
      </Panel>
      <Separator className="separator" aria-label="Width of the stepper" />
      <Panel id="steps" defaultSize={panes.task ? '29%' : '40%'} minSize={250}>
        {framed('steps')}
      </Panel>
    </Group>
  );
}
