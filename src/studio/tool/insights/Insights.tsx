import {Badge, Checkbox, Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import {styled} from 'styled-components'

import type {Place, Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {colorOf} from '../../../react/color'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import type {Card} from '../card'
import {DocumentLink} from '../CardFace'
import {TOOL_STRINGS} from '../strings'
import {useNow} from '../useNow'
import {Waiting} from '../Waiting'
import {Chart, type Datum, Tile} from './Chart'
import type {Measures} from './measure'
import {TimeToPublish} from './TimeToPublish'
import {TrailExport} from './TrailExport'
import {useMeasures} from './useMeasures'

const Tiles = styled.div`
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(380px, 100%), 1fr));
  gap: 12px;
`

export function Insights({
  definitions,
  workflow,
}: {
  definitions: Definitions
  workflow: Workflow
}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const [measures, progress] = useMeasures(definitions, workflow)
  const [asTable, setAsTable] = useState(false)
  return (
    <Container width={3}>
      <Stack gap={3} padding={3}>
        <Flex justify="flex-end">
          <Flex align="center" as="label" gap={2}>
            <Checkbox checked={asTable} onChange={() => setAsTable(!asTable)} />
            <Text size={1}>{text('insights.as-tables')}</Text>
          </Flex>
        </Flex>
        <Waiting loaded={measures} progress={progress} />
        <Tiles>
          {measures.value && <Charts asTable={asTable} measures={measures.value} />}
          <TimeToPublish asTable={asTable} workflow={workflow} />
          <Tile title={text('insights.export')}>
            <TrailExport workflow={workflow} />
          </Tile>
        </Tiles>
      </Stack>
    </Container>
  )
}

function datum(place: Place, ...values: Datum['values']): Datum {
  return {label: place.label, color: colorOf(place), values}
}

function Charts({measures, asTable}: {measures: Measures; asTable: boolean}): ReactNode {
  const {perPlace, stages, weeks, submissions, stuck} = measures
  const text = useText(TOOL_STRINGS)
  const formats = useFormats()
  const byStage = {asTable, dimension: text('insights.stage')}
  const counted = {series: [text('insights.documents')], format: formats.number}
  return (
    <>
      <Tile title={text('insights.per-stage')}>
        <Chart
          {...byStage}
          {...counted}
          data={perPlace.map(({place, count}) => datum(place, count))}
        />
      </Tile>
      <Tile title={text('insights.time')}>
        <Chart
          {...byStage}
          data={stages
            .filter(({median}) => median !== undefined)
            .map(({stage, median, p90}) => datum(stage, median, p90))}
          format={formats.duration}
          series={[text('insights.median'), text('insights.p90')]}
        />
      </Tile>
      <Tile title={text('insights.throughput')}>
        <Chart
          {...counted}
          asTable={asTable}
          data={weeks.map(({start, count}) => ({label: formats.localDay(start), values: [count]}))}
          dimension={text('insights.week')}
          isUpright
        />
      </Tile>
      <Tile title={text('insights.sent-back')}>
        <Hint>
          {submissions.count > 0
            ? text('insights.overall', {
                share: formats.percent(submissions.sentBack / submissions.count),
                count: submissions.count,
              })
            : text('insights.nothing')}
        </Hint>
        <Chart
          {...byStage}
          data={stages
            .filter(({stage, sentBack}) => stage.index > 0 && sentBack !== undefined)
            .map(({stage, sentBack}) => datum(stage, sentBack))}
          format={formats.percent}
          most={1}
          series={[text('insights.share')]}
        />
      </Tile>
      <Tile title={text('insights.stuck')}>
        <Stack as="ol">
          {stuck.map((card) => (
            <Stuck card={card} key={card.id} />
          ))}
        </Stack>
      </Tile>
    </>
  )
}

function Stuck({card}: {card: Card}): ReactNode {
  const formats = useFormats()
  const now = useNow()
  return (
    <Flex align="center" as="li" gap={3}>
      <DocumentLink id={card.id} layout="compact" title={card.title} type={card.documentType} />
      <Badge paddingX={2}>{card.situation.position.place?.label ?? card.seenSlug}</Badge>
      <Text align="right" muted size={1} style={{minWidth: 52}}>
        {formats.duration(now - card.since)}
      </Text>
    </Flex>
  )
}
