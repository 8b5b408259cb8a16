import {Component, type ComponentType, createElement, type ReactNode} from 'react'

import {type Feature, noteLack} from './lacking'

/** One of Studio's components, which shows `instead` if it is missing or throws on the props that it is given. */
export function withFallback<Props extends object>(
  feature: Feature,
  theirs: ComponentType<Props> | undefined,
): ComponentType<Props & {instead?: ReactNode}> {
  return class extends Component<Props & {instead?: ReactNode}> {
    override state = {hasThrown: false}

    static getDerivedStateFromError(): {hasThrown: boolean} {
      noteLack(feature)
      return {hasThrown: true}
    }

    override render(): ReactNode {
      const {instead, ...props} = this.props
      return theirs && !this.state.hasThrown ? createElement(theirs, Object(props)) : instead
    }
  }
}
