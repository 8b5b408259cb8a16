import {Badge, Checkbox, Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useCallback, useState} from 'react'
import {styled} from 'styled-components'

import {checksLivePages, type Place, type Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {colorOf} from '../../../react/color'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {useNow} from '../../workspace/useNow'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Card} from '../card'
import {DocumentLink} from '../CardFace'
import {REPORT_STRINGS} from '../reportStrings'
import {useScan} from '../useScan'
import {useBundles} from '../useWatchedQuery'
import {Waiting} from '../Waiting'
import {Chart, type Datum, Tile} from './Chart'
import {fetchMeasures} from './fetchMeasures'
import {Freshness} from './Freshness'
import type {Measures} from './Tally'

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
  const text = useText(REPORT_STRINGS)
  const {client} = usePluginWorkspace()
  const bundles = useBundles()
  const [measures, progress] = useScan(
    useCallback(
      (scanning) => fetchMeasures(client, {definitions, workflow, bundles}, scanning),
      [bundles, client, definitions, workflow],
    ),
  )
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
          {measures.value && (
            <Charts asTable={asTable} hasRecord={workflow.keepRecord} measures={measures.value} />
          )}
          {measures.value && checksLivePages(workflow) && (
            <Freshness definitions={definitions} workflow={workflow} />
          )}
        </Tiles>
      </Stack>
    </Container>
  )
}

function datum(place: Place, ...values: Datum['values']): Datum {
  return {label: place.label, color: colorOf(place), values}
}

function Charts({
  measures,
  asTable,
  hasRecord,
}: {
  measures: Measures
  asTable: boolean
  hasRecord: boolean
}): ReactNode {
  const {perPlace, stages, weeks, submissions, bypasses, published, stuck} = measures
  const text = useText(REPORT_STRINGS)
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
        {bypasses > 0 && <Hint>{text('insights.bypasses', {count: bypasses})}</Hint>}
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
      <Tile title={text('insights.to-publish')}>
        <Hint>
          {published.count > 0
            ? text('insights.rounds', {count: published.count})
            : text(hasRecord ? 'insights.nothing' : 'insights.no-record')}
        </Hint>
        {published.count > 0 && (
          <Chart
            asTable={asTable}
            data={[{label: text('insights.all-rounds'), values: [published.median, published.p90]}]}
            dimension={text('search.of')}
            format={formats.duration}
            series={[text('insights.median'), text('insights.p90')]}
          />
        )}
      </Tile>
      <Tile title={text('insights.stuck')}>
        {stuck.length === 0 && <Hint>{text('insights.none-stuck')}</Hint>}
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
