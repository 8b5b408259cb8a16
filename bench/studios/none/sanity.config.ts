import {studioWith} from '../base'

export default studioWith()
