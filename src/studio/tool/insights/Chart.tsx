import {Box, Card, Flex, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'
import {styled} from 'styled-components'

export interface Datum {
  readonly label: string
  readonly color?: string
  /** One for each series. Undefined where there is nothing to measure. */
  readonly values: readonly (number | undefined)[]
}

export interface ChartProps {
  /** What the labels are, such as "Stage". */
  dimension: string
  series: readonly string[]
  data: readonly Datum[]
  format: (value: number) => string
  /** The value that fills the chart. Default: the largest. */
  most?: number
  /** Upright bars, for time. */
  isUpright?: boolean
  asTable: boolean
}

const DEFAULT_COLOR = 'var(--card-focus-ring-color)'
const NOTHING = '–'

export function Tile({title, children}: {title: string; children: ReactNode}): ReactNode {
  return (
    <Card aria-label={title} as="section" border padding={4} radius={3}>
      <Stack gap={4}>
        <Text as="h2" size={1} weight="semibold">
          {title}
        </Text>
        {children}
      </Stack>
    </Card>
  )
}

/** Every bar has its number beside it, so nothing depends on telling colours apart. */
export function Chart(props: ChartProps): ReactNode {
  if (props.asTable) return <Table {...props} />
  const values = props.data.flatMap((datum) => datum.values.map((value) => value ?? 0))
  const {most = Math.max(0, ...values) || 1} = props
  return props.isUpright ? <Columns {...props} most={most} /> : <Bars {...props} most={most} />
}

const BarGrid = styled.div`
  display: grid;
  grid-template-columns: fit-content(35%) 1fr;
  gap: 12px;
  align-items: center;
`

function Bars({series, data, format, most}: ChartProps & {most: number}): ReactNode {
  return (
    <BarGrid>
      {data.map(({label, color = DEFAULT_COLOR, values}, row) => [
        <Text key={`label-${row}`} size={1} textOverflow="ellipsis">
          {label}
        </Text>,
        <Stack gap={1} key={`bars-${row}`}>
          {values.map((value, at) => (
            <Flex align="center" gap={2} key={at} style={{minHeight: 14}}>
              <div
                style={{
                  flex: 'none',
                  width: `max(2px, calc((100% - ${series.length > 1 ? 140 : 48}px) * ${(value ?? 0) / most}))`,
                  height: series.length > 1 ? 10 : 14,
                  borderRadius: 3,
                  background: color,
                  opacity: at > 0 ? 0.4 : 1,
                }}
              />
              <Text muted size={series.length > 1 ? 0 : 1} style={{whiteSpace: 'nowrap'}}>
                {value === undefined
                  ? NOTHING
                  : series.length > 1
                    ? `${format(value)} · ${series[at]}`
                    : format(value)}
              </Text>
            </Flex>
          ))}
        </Stack>,
      ])}
    </BarGrid>
  )
}

const COLUMN_HEIGHT = 120

function Columns({data, format, most}: ChartProps & {most: number}): ReactNode {
  return (
    <Stack gap={3}>
      <Flex align="flex-end" gap={1} style={{height: COLUMN_HEIGHT + 20}}>
        {data.map(({label, values: [value = 0]}) => (
          <Stack flex={1} gap={2} key={label} title={label}>
            <Text align="center" muted size={0}>
              {format(value)}
            </Text>
            <Box
              style={{
                height: Math.max(2, (COLUMN_HEIGHT * value) / most),
                borderRadius: 3,
                background: DEFAULT_COLOR,
              }}
            />
          </Stack>
        ))}
      </Flex>
      <Flex justify="space-between">
        {[data[0], data.at(-1)].map((datum, at) => (
          <Text key={at} muted size={0}>
            {datum?.label}
          </Text>
        ))}
      </Flex>
    </Stack>
  )
}

const Grid = styled.table`
  width: 100%;
  border-collapse: collapse;

  & th,
  & td {
    padding: 4px 0;
    border-bottom: 1px solid var(--card-border-color);
    text-align: end;
  }
  & th:first-child {
    text-align: start;
  }
  & tbody th {
    font-weight: inherit;
  }
`

function Table({dimension, series, data, format}: ChartProps): ReactNode {
  return (
    <Text as="div" size={1}>
      <Grid>
        <thead>
          <tr>
            {[dimension, ...series].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {data.map(({label, values}, row) => (
            <tr key={row}>
              <th scope="row">{label}</th>
              {values.map((value, at) => (
                <td key={at}>{value === undefined ? NOTHING : format(value)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Grid>
    </Text>
  )
}
